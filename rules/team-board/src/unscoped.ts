import {
  defineCheck,
  isEmpty,
  isKnown,
  selectorsOf,
  valueAt,
  type Check,
  type Entry,
  type Repository,
} from '@agency-lint/engine/rules'
import { dialectOf, KINDS, settings } from './board.ts'
import { configured, json } from './examples.ts'

const STARTED = { id: 'task-001', title: 'Fix the kiosk', status: 'in_progress' }

const check: Check<Entry> = defineCheck({
  code: 'TEAM.UNSCOPED',
  name: 'team-board/unscoped',
  tier: 'advisory',
  docs: {
    summary: 'A task in progress lists its files and its acceptance criteria.',
    details:
      "Without a file list, no check can compare a change with its task. ClawTeam's own tasks have neither, " +
      'so in that dialect this check reports nothing unless `rules` names it or its pack.',
    example: {
      given: configured('dialect: plain'),
      failing: { 'tasks/task-001.json': json(STARTED) },
      passing: {
        'tasks/task-001.json': json({
          ...STARTED,
          files_to_modify: ['src/kiosk/**'],
          acceptance_criteria: ['It takes cards'],
        }),
      },
    },
  },
  each: ({ repo }) =>
    isWanted(repo) ? repo.entries(KINDS.task).filter(({ state }) => state === 'in_progress') : [],
  *judge(entry, { repo }) {
    const { files, criteria } = dialectOf(repo)
    for (const pointer of [files, criteria]) {
      const list = valueAt(entry.fields.root, pointer)
      if (!isKnown(entry, pointer) || (list && !isEmpty(list))) continue
      yield {
        message: `the task is in progress without ${pointer.join('.')}; add that list`,
        at: list ?? entry.at('status'),
      }
    }
  },
})

export default check

const isWanted = (repo: Repository): boolean =>
  repo.optionsOf(settings).dialect === 'plain' ||
  selectorsOf(check).some((selector) => repo.policy.file.config.rules?.[selector] !== undefined)
