import { countOf, markdownTable, type Report } from '@agency-lint/engine/rules'
import { settings } from './settings.ts'
import { idOf } from './signals.ts'
import { assessorOf, isOpen, BUCKETS } from './staleness.ts'

const cell = (signal: number | boolean): string =>
  typeof signal === 'number' ? `${Math.round(signal * 100)}%` : signal ? 'yes' : 'no'

export const report: Report = {
  name: 'stale',
  make(repo) {
    const { today } = repo
    const { staleDays } = repo.optionsOf(settings)
    const tasks = repo
      .entries('task')
      .filter(isOpen)
      .map(assessorOf(repo))
      .filter(({ path }) => !repo.policy.ignores(path))
      .map(({ path, task, age = null, signals, bucket }) => ({
        task_id: idOf(task),
        slug: task.fields.text('slug') ?? null,
        path,
        status: task.state,
        age_days: age,
        skipped_by_gate: !signals,
        bucket,
        signals: signals
          ? {
              todo_satisfaction: Number(signals.ticked.toFixed(4)),
              affects_paths_present: signals.pathsExist,
              plan_anchors_live: signals.deadLinks.length === 0,
              goal_endorsed: signals.isEndorsed,
              successor_present: signals.successors.length > 0,
            }
          : null,
      }))
    const young = tasks.filter(({ signals }) => !signals).length
    const markdown = [
      '# Stale tasks',
      `${countOf(tasks.length, 'task')} open or in progress on ${today}; ${young} not audited, at ${countOf(staleDays, 'day')} old or less.`,
      markdownTable(
        ['Bucket', 'Tasks'],
        BUCKETS.map((name) => [name, tasks.filter(({ bucket }) => bucket === name).length]),
      ),
      markdownTable(
        ['Task', 'Age', 'Bucket', 'Ticked', 'Paths exist', 'Links hold', 'Endorsed', 'Successor'],
        tasks.map(({ path, age_days, bucket, signals }) => [
          path,
          age_days ?? 'unknown',
          bucket,
          ...(signals ? Object.values(signals).map(cell) : ['-', '-', '-', '-', '-']),
        ]),
      ),
    ]
    return {
      json: { today, maint_stale_days: staleDays, task_count: tasks.length, tasks },
      markdown: markdown.join('\n\n'),
    }
  },
}
