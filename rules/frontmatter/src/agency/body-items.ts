import { countOf, defineCheck } from '@agency-lint/engine/rules'
import { PROMPT, sectionExample } from '../examples.ts'
import { itemsOf } from './body.ts'
import { sectionsInShape } from './shapes.ts'

const TWO_STEPS = '1. List the sources.\n2. Compare them.'

export default defineCheck({
  code: 'F.B.2',
  name: 'frontmatter/body-items',
  tier: 'strict',
  optIn: 'check-body',
  docs: {
    summary: 'The Steps of a prompt are at least three.',
    details: 'Only top-level items count, in all the lists of the section.',
    example: sectionExample(PROMPT, 'S — Steps', TWO_STEPS, `${TWO_STEPS}\n3. Choose one.`),
  },
  each: sectionsInShape(({ shape }) => shape !== 'prose'),
  *judge(section) {
    const { name, heading, leastItems = 1 } = section
    const count = itemsOf(section).length
    if (count >= leastItems) return
    yield {
      message: `the section ${name} has ${countOf(count, 'item')}; it needs at least ${leastItems}`,
      at: heading,
      subject: name,
    }
  },
})
