import { defineCheck, listOf, quote } from '@agency-lint/engine/rules'
import { PROMPT, sectionExample } from '../examples.ts'
import { itemsOf } from './body.ts'
import { sectionsInShape } from './shapes.ts'

const KEYWORDS = ['MUST', 'SHOULD', 'MAY', 'REQUIRED', 'SHALL']

export default defineCheck({
  code: 'F.B.3',
  name: 'frontmatter/constraint-keyword',
  tier: 'advisory',
  optIn: 'check-body',
  docs: {
    summary: 'Every item under Constraints has `MUST`, `SHOULD`, `MAY`, `REQUIRED` or `SHALL`, in capitals.',
    details:
      'The keyword tells an agent which constraints it may weigh against others, and which it may not.',
    example: sectionExample(
      PROMPT,
      'Constraints',
      '- Keep it short.',
      '- The answer SHOULD fit on one page.',
    ),
  },
  each: sectionsInShape(({ name }) => name === 'Constraints'),
  judge: (section) =>
    itemsOf(section)
      .filter(({ text }) => !text.split(/[^\p{L}\p{N}_]+/u).some((word) => KEYWORDS.includes(word)))
      .map((item) => ({
        message: `${quote(item.text)} in ${section.name} does not say how binding it is; use ${listOf(KEYWORDS, 'or')}`,
        at: item,
        subject: section.name,
      })),
})
