import {
  basename,
  defineCheck,
  dirname,
  fromRoot,
  memoize,
  quote,
  type Repository,
} from '@agency-lint/engine/rules'
import { task } from '../examples.ts'
import { areTasksReadable } from './own-edges.ts'

const WORKSPACE_FOLDERS = ['workspace', 'synthesis', 'reflection', 'output']
const NAMING_KEYS = ['task_uses_prompts', 'task_spawns_research', 'task_spawns_prompts']

/** As written: a result under any other provider than the known ones is no node that an edge could resolve to. */
const claims = memoize((repo: Repository) => {
  const listed = (key: string): string[] => repo.entries('task').flatMap(({ fields }) => fields.list(key))
  return {
    paths: new Set(listed('task_affects_paths').map(fromRoot)),
    names: new Set(NAMING_KEYS.flatMap(listed)),
  }
})

const isInHouse = (folder: string, { graph }: Repository): boolean =>
  WORKSPACE_FOLDERS.includes(basename(folder)) && graph.nodeAround(folder)?.path === dirname(folder)

export default defineCheck({
  code: 'R.6.5',
  name: 'linkage/external-result-has-task',
  tier: 'advisory',
  strictVariable: 'FM_EXTERNAL_RESULT_STRICT',
  docs: {
    summary: 'A task takes up each outside result, `research/<provider>/<slug>/result.md`.',
    details:
      'A task in any status does so by listing the file, its folder or `research/<slug>` in `task_affects_paths`, ' +
      'or `<slug>` or `<provider>/<slug>` in `task_spawns_research`, `task_uses_prompts` or `task_spawns_prompts`. ' +
      'A link in the body does not count, nor does a folder further up.',
    example: {
      given: { 'research/gemini/demand/result.md': '---\nslug: demand\n---\n' },
      failing: task('001-read-demand', 'task_affects_paths: [research/gemini/]'),
      passing: task('001-read-demand', 'task_affects_paths: [research/gemini/demand/]'),
    },
  },
  each: ({ repo }) =>
    areTasksReadable(repo)
      ? repo.documents('research/*/*/result.md').filter(({ path }) => !isInHouse(dirname(path), repo))
      : [],
  *judge({ path }, { repo }) {
    const folder = dirname(path)
    const [, provider = '', slug = ''] = folder.split('/')
    const { paths, names } = claims(repo)
    if ([path, folder, `research/${slug}`].some((own) => paths.has(own))) return
    if (names.has(slug) || names.has(`${provider}/${slug}`)) return
    yield {
      message: `no task takes up this result; start one that lists ${quote(folder)} in task_affects_paths`,
      subject: 'task',
    }
  },
})
