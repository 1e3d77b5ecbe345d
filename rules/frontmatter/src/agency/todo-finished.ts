import { defineCheck } from '@agency-lint/engine/rules'
import { TASK } from '../examples.ts'
import { itemsOf } from './body.ts'
import { sectionsInShape } from './shapes.ts'

const painted = (state: string): string =>
  `---\ntask_status: ${state}\n---\n\n## Todo\n\n- [x] Paint the hull.\n`

export default defineCheck({
  code: 'F.B.7',
  name: 'frontmatter/todo-finished',
  tier: 'advisory',
  optIn: 'check-body',
  docs: {
    summary: 'A task whose Todo boxes are all ticked is closed.',
    details: 'The closed states are `done`, `updated` and `abandoned`. Boxes count at any depth.',
    example: { failing: { [TASK]: painted('open') }, passing: { [TASK]: painted('done') } },
  },
  each: sectionsInShape(({ shape }) => shape === 'checkboxes'),
  *judge(section) {
    const { name, heading, entry } = section
    if (entry.state === undefined || entry.isClosed || itemsOf(section).some(({ hasOpenBox }) => hasOpenBox))
      return
    yield {
      message: `every box in ${name} is ticked, but task_status is ${entry.state}; close the task, or add what is left to do`,
      at: heading,
      subject: name,
    }
  },
})
