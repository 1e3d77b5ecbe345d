// Which files count as scripts, and which of them a research workspace keeps on purpose.
import { basename, defineSettings, extension, listedIn, type Repository } from '@agency-lint/engine/rules'

export const settings = defineSettings({
  scriptExtensions: {
    default: ['.py', '.sh', '.log'],
    description: 'The endings, in any case, of files that count as stray scripts. `session.log` never does.',
    schema: {
      type: 'array',
      items: { type: 'string', pattern: '^\\.[^./]+$', title: 'an ending such as .py' },
    },
  },
})

export interface Script {
  path: string
  /** The `research/<slug>/workspace` that it lies in, if any. */
  workspace: string | undefined
}

/** Every script but those that a workspace's `.cleanignore` lists. */
export function unlistedScripts(repo: Repository): Script[] {
  const extensions = repo.optionsOf(settings).scriptExtensions.map((ending) => ending.toLowerCase())
  const isScript = (path: string): boolean =>
    extensions.includes(extension(path)) &&
    basename(path) !== 'session.log' &&
    repo.modeOf(path) !== 'submodule'
  const isKept = ({ path, workspace }: Script): boolean =>
    workspace !== undefined &&
    listedIn(repo.document(`${workspace}/.cleanignore`))(path.slice(workspace.length + 1))
  return repo.paths
    .filter(isScript)
    .map((path) => ({ path, workspace: /^research\/[^/]+\/workspace(?=\/)/.exec(path)?.[0] }))
    .filter((script) => !isKept(script))
}
