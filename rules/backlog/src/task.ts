import { ALL_FAULTS, defineQuery, unique, type Kind, type Repository } from '@agency-lint/engine/rules'
import { boardAround, boardsOf, numbersOf } from './boards.ts'

export const TASK_KIND = 'backlog-task'

/** Backlog.md quotes `@name` before it parses. Any other invalid YAML it cannot read either. */
const isParsable = defineQuery('backlog/is-parsable', ({ fields, text }) =>
  fields.all.every(({ recovered, start, end }) => !recovered || /[:[,-]\s*@/.test(text.slice(start, end))),
)

export const taskKind = (repo: Repository): Kind => ({
  name: TASK_KIND,
  label: 'task',
  files: () =>
    repo.documentsAt(
      unique(boardsOf(repo).flatMap(({ folder }) => repo.filesUnder(folder))).filter(
        (path) => path.endsWith('.md') && boardAround(path, repo)?.idInName(path) !== undefined,
      ),
    ),
  read(document) {
    const { path, fields } = document
    const id = boardAround(path, repo)?.idOf(fields.text('id') ?? '')
    return fields.root && id !== undefined && document.read(isParsable) ? [{ value: fields.root }] : []
  },
  id: 'id',
  normalise: numbersOf,
  scope: ({ path }) => boardAround(path, repo)?.folder ?? '',
  edges: { dependencies: { to: TASK_KIND }, parent_task_id: { to: TASK_KIND } },
  unreported: [ALL_FAULTS],
})
