import { defineCheck, type Fault } from '@agency-lint/engine/rules'

const tasks = (second: string): Record<string, string> => ({
  '.kiro/specs/fares/tasks.md': `- [x] 1. Add child fares\n- [ ] ${second}. Add dog fares\n`,
})

const isSecondUse = ({ at, related = [] }: Fault): boolean =>
  related.filter(({ span }) => (span?.start ?? 0) < (at?.start ?? 0)).length === 1

export default defineCheck({
  code: 'SPEC.TASK_ID',
  name: 'specs/unique-task',
  tier: 'advisory',
  docs: {
    summary: 'The tasks of one `tasks.md` have different ids.',
    details:
      'A task is a list item with a box, and its id is its first word: `T001` or `T001a` in spec-kit, `1` or `1.2` in Kiro. ' +
      'In a file with `## Phase` sections, only those are read. An id is reported once, at its second use.',
    example: { failing: tasks('1'), passing: tasks('2') },
  },
  claims: [{ kind: 'spec-task', faults: ['duplicate'] }],
  judge: ({ faults }) => faults.filter(isSecondUse),
})
