import { defineCheck, dirname, listOf, quote, type Entry, type Graph } from '@agency-lint/engine/rules'
import { task } from '../examples.ts'

/** A task of unknown status may be abandoned. */
const holdsItsId = ({ state }: Entry): boolean => state !== undefined && state !== 'abandoned'

const names = (from: Entry, key: string, to: Entry, graph: Graph): boolean =>
  graph.edgesIn(from).some((edge) => edge.key === key && edge.targets.some(({ main }) => main === to))

const handsOver = (old: Entry, next: Entry, graph: Graph): boolean =>
  old.state === 'updated' &&
  names(old, 'task_superseded_by', next, graph) &&
  names(next, 'task_supersedes', old, graph)

export default defineCheck({
  code: 'TASK.DUPLICATE-ID',
  name: 'linkage/duplicate-id',
  tier: 'advisory',
  strictVariable: 'FM_DUPLICATE_TASK_ID_STRICT',
  docs: {
    summary: 'No two tasks share a `task_id`.',
    details:
      'Two branches that each take the next number merge without a conflict; `agency-lint renumber` fixes that. ' +
      'An `abandoned` task gives up its id. An `updated` one may share it with its one successor, if each names the other.',
    example: {
      given: task('002-paint', 'task_id: "002"', 'task_status: open'),
      failing: task('002-launch', 'task_id: "002"', 'task_status: open'),
      passing: task('003-launch', 'task_id: "003"', 'task_status: open'),
    },
  },
  claims: [{ kind: 'task', faults: ['duplicate'] }],
  *judge({ faults }, { repo: { graph } }) {
    for (const { entry, related = [], at } of faults) {
      const others = related.filter(holdsItsId)
      const [other, third] = others
      if (!entry || !holdsItsId(entry) || !other) continue
      if (!third && (handsOver(entry, other, graph) || handsOver(other, entry, graph))) continue
      yield {
        message: `task_id ${quote(entry.id ?? '')} is also that of ${listOf(others.map(({ path }) => dirname(path)))}; give the later task a free number with agency-lint renumber`,
        at,
        subject: entry.id,
      }
    }
  },
})
