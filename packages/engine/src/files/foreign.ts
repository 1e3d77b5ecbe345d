const FOREIGN_FOLDER =
  /^(node_modules|vendor|third_party|fixtures|__fixtures__|testdata|tests?|__tests__|.*-tests|templates?)$/

/**
 * Whether a folder holds other people's files, test data or templates, which a preset that finds its own files skips.
 * Inside a collection of skills a name says nothing of the sort: `skills/write-tests` is a skill.
 */
export function isForeignFolder(folder: string): boolean {
  const steps = folder.split('/')
  const collection = steps.findIndex((step) => step === 'skills' || step === 'skill')
  return (collection === -1 ? steps : steps.slice(0, collection)).some((step) => FOREIGN_FOLDER.test(step))
}

const TOOL_FOLDER =
  /(?:^|\/)(?:\.(?:agents|backlog|claude|codex|cursor|github|kiro|specify)|backlog|openspec|specs)(?:\/.*)?$/

/** The same for the files of agents and their tools. Below a tool's own folder, no name says anything of the sort. */
export const isForeignToTools = (folder: string): boolean => isForeignFolder(folder.replace(TOOL_FOLDER, ''))
