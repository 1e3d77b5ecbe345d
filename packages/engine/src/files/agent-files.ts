// The files that coding agents read, known by their paths alone.

export type AgentFileSort = 'instructions' | 'rules' | 'prompt'

export interface AgentFile {
  sort: AgentFileSort
  /** The folder that holds the tool's dot folder, if the file lies below one. */
  project?: string
}

/** Paths from a project's folder, at any depth of the repository. */
const BELOW_DOT_FOLDER: readonly (readonly [AgentFileSort, RegExp])[] = [
  ['instructions', /(?:^|\/)\.github\/copilot-instructions\.md$/],
  [
    'rules',
    /(?:^|\/)\.(?:(?:claude\/rules|kiro\/steering)\/.+\.md|cursor\/rules\/.+\.mdc|github\/instructions\/.+\.instructions\.md)$/,
  ],
  [
    'prompt',
    /(?:^|\/)\.(?:(?:claude\/(?:agents|commands)|cursor\/commands|github\/(?:prompts|agents))\/.+\.md|(?:claude|agents|github|cursor|codex)\/skills\/(?:.+\/)?SKILL\.md)$/,
  ],
]
const NAMED = /(?:^|\/)(?:AGENTS|CLAUDE|GEMINI)\.md$/
const OLD_RULES = /(?:^|\/)\.(?:cursor|windsurf)rules$/
const IN_SKILLS = /(?:^|\/)skills\//

/** What sort of agent file is at `path`, if any. */
export function agentFileAt(path: string): AgentFile | undefined {
  for (const [sort, pattern] of BELOW_DOT_FOLDER) {
    const start = path.search(pattern)
    if (start !== -1) return { sort, project: path.slice(0, start) || '.' }
  }
  const isInstructions = OLD_RULES.test(path) || (NAMED.test(path) && !IN_SKILLS.test(path))
  return isInstructions ? { sort: 'instructions' } : undefined
}
