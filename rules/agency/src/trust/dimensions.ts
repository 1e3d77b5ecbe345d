// What the audit asks of a finished research workspace.
import {
  basename,
  defineQuery,
  extension,
  isEmpty,
  listedIn,
  listOf,
  quote,
  type Entry,
  type Repository,
} from '@agency-lint/engine/rules'
import { INDEX_KEYS, WORKSPACE_FOLDERS } from '../structure/folders.ts'

export interface Workspace {
  path: string
  readme: Entry
  repo: Repository
}

/** Says what is wrong and what to do, or nothing if the workspace passes. */
type Item = (workspace: Workspace) => string | undefined

const OUTPUTS = ['output/SPEC.md', 'output/REPORT.md']
const SESSION_LOG = 'workspace/session.log'
const FRICTION_LOG = 'reflection/friction-log.md'

const isBlank = defineQuery('trust/blank', ({ text }) => text.trim() === '')

/** Holds for every workspace that is audited at all, and still counts towards the score. */
const given: Item = () => undefined

const hasFile = ({ path, repo }: Workspace, file: string): boolean => repo.hasFile(`${path}/${file}`)

/** For a repair that is no upkeep. It can be made in the commit that completes the research, and no later. */
const unlessFrozen = ({ readme, repo }: Workspace, advice: string): string =>
  repo.base?.document(readme.path)?.fields.text('research_phase') === 'complete'
    ? 'closed research takes no new content, so waive this, or set research_phase to archived'
    : advice

const areMissing = (files: readonly string[], advise: (add: string) => string): string | undefined =>
  files.length === 0
    ? undefined
    : `${listOf(files)} ${files.length === 1 ? 'is' : 'are'} missing; ${advise(files.length === 1 ? 'add it' : 'add them')}`

const exists =
  (file: string): Item =>
  (workspace) =>
    areMissing(hasFile(workspace, file) ? [] : [file], (add) => unlessFrozen(workspace, add))

const haveReadmes: Item = (workspace) =>
  areMissing(
    WORKSPACE_FOLDERS.map((folder) => `${folder}/readme.md`).filter((file) => !hasFile(workspace, file)),
    (add) => `${add}, with ${INDEX_KEYS}`,
  )

const folderExists =
  (folder: string): Item =>
  ({ path, repo }) =>
    repo.hasFolder(`${path}/${folder}`)
      ? undefined
      : `${folder}/ is missing; add it, with a readme.md that has ${INDEX_KEYS}`

const isFilled =
  (file: string): Item =>
  (workspace) => {
    const document = workspace.repo.document(`${workspace.path}/${file}`)
    // A log that is too large or too binary to read is not an empty one.
    return document && !document.problem && document.read(isBlank)
      ? `${file} is empty; ${unlessFrozen(workspace, 'record what was done')}`
      : exists(file)(workspace)
  }

const readmeHas =
  (...keys: string[]): Item =>
  ({ readme }) => {
    const lacking = keys.filter((key) => {
      const field = readme.fields.get(key)
      return !field || isEmpty(field.value)
    })
    return lacking.length > 0
      ? `readme.md has no value for ${listOf(lacking)}; fill in its frontmatter`
      : undefined
  }

const outputOf = (workspace: Workspace): string | undefined =>
  OUTPUTS.find((file) => hasFile(workspace, file))

const outputExists: Item = (workspace) =>
  outputOf(workspace)
    ? undefined
    : `there is no ${listOf(OUTPUTS, 'or')}; ${unlessFrozen(workspace, 'put the result in one of them')}`

const outputHasFrontmatter: Item = (workspace) => {
  const file = outputOf(workspace)
  if (!file)
    return `there is no ${listOf(OUTPUTS, 'or')} with frontmatter; ${unlessFrozen(workspace, 'add one')}`
  const keys = workspace.repo.document(`${workspace.path}/${file}`)?.fields.all ?? []
  return keys.length > 0
    ? undefined
    : `${file} has no frontmatter that can be read; start it with type: spec and the other core keys`
}

const startLog = ({ path }: Workspace): string =>
  `start it with agency-lint new friction-log ${path} --level LEVEL`

const reflects: Item = (workspace) => {
  const names = workspace.repo.filesIn(`${workspace.path}/reflection`).map(basename)
  const hasNote = names.some((name) => name.startsWith('M') && name.includes('-') && name.endsWith('.md'))
  const log = hasFile(workspace, FRICTION_LOG) ? [] : [FRICTION_LOG]
  return hasNote
    ? areMissing(log, () => startLog(workspace))
    : areMissing([...log, 'a method note named like reflection/M01-topic.md'], (add) =>
        unlessFrozen(workspace, add),
      )
}

const logHasLevel: Item = (workspace) => {
  const { path, repo } = workspace
  // A log that cannot be read is reported as that, and may well have a level.
  if (repo.isUnreadable(`${path}/${FRICTION_LOG}`)) return undefined
  const entries = repo.entriesIn(`${path}/${FRICTION_LOG}`)
  if (entries.some(({ kind, fields }) => kind.name === 'friction-log' && fields.has('level')))
    return undefined
  return entries.length > 0
    ? `${FRICTION_LOG} has no level; ${unlessFrozen(workspace, 'write a line such as "Highest Frustration Level: FL0" in it')}`
    : `${FRICTION_LOG} is missing; ${startLog(workspace)}`
}

const promptExists: Item = ({ readme, repo }) => {
  const slug = readme.fields.text('research_executes_prompt')
  if (slug === undefined)
    return 'readme.md names no prompt; set research_executes_prompt to the one that was run'
  return repo.hasFile(`prompts/${slug}/prompt.md`)
    ? undefined
    : `research_executes_prompt is ${quote(slug)}, but no folder of that name in prompts/ has a prompt.md; name the prompt that was run`
}

const holdsNoScripts: Item = ({ path, repo }) => {
  const folder = `${path}/workspace`
  const isKept = listedIn(repo.document(`${folder}/.cleanignore`))
  const [first, ...more] = repo
    .filesUnder(folder)
    .map((file) => file.slice(folder.length + 1))
    .filter((file) => ['.py', '.sh'].includes(extension(file)) && !isKept(file))
  if (first === undefined) return undefined
  return `workspace/ contains the script ${first}${more.length > 0 ? ` and ${more.length} more` : ''}; delete scripts, or list them in workspace/.cleanignore`
}

/** The items of each dimension, by the tag that their findings start with. */
export const DIMENSIONS = {
  schema: {
    'readme-present': given,
    ...Object.fromEntries(WORKSPACE_FOLDERS.map((folder) => [`${folder}-subdir`, folderExists(folder)])),
    'readme-l1': readmeHas('type', 'status', 'slug', 'summary', 'created', 'updated'),
    'readme-l2': readmeHas('research_phase', 'research_executes_prompt', 'research_friction_level'),
    'output-doc': outputExists,
    'output-fm': outputHasFrontmatter,
    'session-log': exists(SESSION_LOG),
  },
  behavioral: {
    'session-log-nonempty': isFilled(SESSION_LOG),
    'post-synthesis-log': isFilled('synthesis/post-synthesis-log.md'),
    'state-md': exists('synthesis/state.md'),
    'methodology-md': exists('synthesis/methodology.md'),
    'reflection-content': reflects,
  },
  governance: {
    'friction-fl': logHasLevel,
    'prompt-linkage': promptExists,
    'phase-enum': given,
    'workspace-clean': holdsNoScripts,
    'subdir-readmes': haveReadmes,
  },
} satisfies Record<string, Record<string, Item>>

export type Dimension = keyof typeof DIMENSIONS
