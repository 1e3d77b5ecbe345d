// Sorts open tasks into buckets, for three checks and a report.
import {
  countOf,
  daysBetween,
  isDay,
  memoize,
  type Check,
  type Entry,
  type Repository,
} from '@agency-lint/engine/rules'
import { settings } from './settings.ts'
import { signalsOf, type Signals } from './signals.ts'

export const BUCKETS = ['no_longer_desirable', 'completed_by_drift', 'drifted', 'still_accurate'] as const
type Bucket = (typeof BUCKETS)[number]

export interface Assessment {
  path: string
  task: Entry
  /** In days. */
  age: number | undefined
  /** Absent while the task is too young to be audited. */
  signals: Signals | undefined
  bucket: Bucket
}

function bucketOf({ isEndorsed, ticked, pathsExist, successors, deadLinks }: Signals): Bucket {
  if (!isEndorsed) return 'no_longer_desirable'
  if (ticked === 1 && pathsExist) return 'completed_by_drift'
  return successors.length > 0 || deadLinks.length > 0 ? 'drifted' : 'still_accurate'
}

export const isOpen = ({ state }: Entry): boolean => state === 'open' || state === 'in_progress'

export const assessorOf = memoize((repo: Repository) =>
  memoize((task: Entry): Assessment => {
    const created = task.fields.text('created') ?? ''
    const age = isDay(created) ? daysBetween(created, repo.today) : undefined
    const isYoung = age !== undefined && age <= repo.optionsOf(settings).staleDays
    const signals = isYoung ? undefined : signalsOf(task, repo)
    return { path: task.path, task, age, signals, bucket: signals ? bucketOf(signals) : 'still_accurate' }
  }),
)

export const STALENESS_DOCS =
  'A task is audited once it is `open` or `in_progress` and older than the setting `staleDays`, counted from `created`. ' +
  'It gets at most one `MAINT.STALE` finding, and `agency-lint report stale` shows the evidence.'

/** The check of one bucket. `advise` goes on from "the task is 9 days old, and", or has nothing to say. */
export const reporting = (
  bucket: Bucket,
  advise: (signals: Signals, task: Entry) => string | undefined,
): Omit<Check<Entry>, 'code' | 'name' | 'docs'> => ({
  tier: 'advisory',
  strictVariable: 'FM_STALENESS_AUDIT_STRICT',
  each: ({ repo }) => repo.entries('task'),
  *judge(task, { repo }) {
    if (!isOpen(task)) return
    const { age, signals, bucket: found } = assessorOf(repo)(task)
    const advice = signals && found === bucket ? advise(signals, task) : undefined
    if (advice === undefined) return
    const old = age === undefined ? 'of unknown age' : `${countOf(age, 'day')} old`
    yield { message: `the task is ${old}, and ${advice}`, at: task.at('task_status'), subject: bucket }
  },
})

/** For the checks' examples. */
export const oldTask = (body = ''): Record<string, string> => ({
  'tasks/001-paint/task.md': `---\nslug: paint\ncreated: 2020-01-06\ntask_status: open\ntask_affects_paths: [hull.txt]\n---\n${body}`,
})
