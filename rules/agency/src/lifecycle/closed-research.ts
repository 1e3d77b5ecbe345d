import {
  basename,
  defineCheck,
  extension,
  isClosed,
  stateHolder,
  stateOf,
  type ChangeType,
  type Node,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { hasNewContent, SAME_CONTENT_DOCS } from './same-content.ts'

interface Change {
  path: string
  type: ChangeType
  /** As the base has it. */
  workspace: Node
}

const SCRATCH = ['.py', '.sh', '.log']
const STILL_CLOSED = [undefined, 'complete', 'archived']
const ADVICE = 'undo this, and write a follow-up prompt instead'

/** A workspace that has been moved or removed as a whole has no changes. */
function changesInClosedWorkspaces(repo: Repository): Change[] {
  return [...repo.changes].flatMap(([path, type]) => {
    const workspace = path.startsWith('research/') ? repo.base?.graph.nodeAround(path) : undefined
    return workspace && isClosed(workspace) && repo.hasFolder(workspace.path) ? { path, type, workspace } : []
  })
}

/** What other checks ask of a closed workspace. */
function isUpkeep({ path, type }: Change): boolean {
  const name = basename(path)
  if (name === '.cleanignore') return true
  if (type === 'deleted') return SCRATCH.includes(extension(name)) && name !== 'session.log'
  return name === 'readme.md' || (type === 'added' && name === 'friction-log.md')
}

function reopening({ path, workspace }: Change, { graph }: Repository): Problem | undefined {
  const now = graph.nodeAround(workspace.path)
  const holder = now && stateHolder(now)
  if (holder?.path !== path || !now || STILL_CLOSED.includes(stateOf(now))) return undefined
  return {
    message: `research_phase moved from complete to ${stateOf(now) ?? ''}, but closed research can only be archived; ${ADVICE}`,
    at: holder.at('research_phase'),
  }
}

export default defineCheck({
  code: 'RESEARCH.FROZEN',
  name: 'lifecycle/closed-research',
  tier: 'advisory',
  docs: {
    summary: 'A workspace that was `complete` at the base revision stays as it is.',
    details:
      'Others have built on the result, so new questions go into a follow-up prompt. No file is added, removed or changed, and the phase moves only to `archived`. ' +
      `${SAME_CONTENT_DOCS}\n\n` +
      'Upkeep is allowed: adding or editing a `readme.md`, any change to a `.cleanignore`, adding `friction-log.md`, ' +
      'and removing a `.py`, `.sh` or `.log` file other than `session.log`. So is moving or removing the whole workspace.',
    example: {
      base: {
        'research/tides/readme.md': '---\nresearch_phase: complete\n---\n',
        'research/tides/synthesis/notes.md': 'Use the harbour table.\n',
      },
      failing: { 'research/tides/synthesis/notes.md': 'Use the harbour table. What about neap tides?\n' },
      passing: { 'prompts/neap-tides/brief.md': 'What about neap tides?\n' },
    },
  },
  each: ({ repo }) => changesInClosedWorkspaces(repo),
  judge(change, { repo }) {
    const { path, type, workspace } = change
    if (repo.base?.isUnreadable(path)) return []
    const reopened = reopening(change, repo)
    if (reopened) return [reopened]
    if (isUpkeep(change) || (type === 'edited' && !hasNewContent(path, repo))) return []
    return [{ message: `the file was ${type}, but ${workspace.path} is closed research; ${ADVICE}` }]
  },
})
