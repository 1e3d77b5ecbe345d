import { defineCheck, isExternal, quote } from '@agency-lint/engine/rules'
import { sectionExample, TASK } from '../examples.ts'
import { itemsOf } from './body.ts'
import { sectionsInShape } from './shapes.ts'

export default defineCheck({
  code: 'F.B.6',
  name: 'frontmatter/body-links',
  tier: 'strict',
  optIn: 'check-body',
  docs: {
    summary: 'The Links of a task stay inside the repository.',
    details: 'A link with a scheme, or one that starts with `//`, belongs in another section.',
    example: sectionExample(TASK, 'Links', '- [Paints](https://example.com/paints)', '- [Paints](paints.md)'),
  },
  each: sectionsInShape(({ shape }) => shape === 'links'),
  judge: (section) =>
    itemsOf(section)
      .flatMap(({ urls }) => urls)
      .filter(({ url }) => isExternal(url))
      .map((link) => ({
        message: `${quote(link.url)} in ${section.name} leads outside the repository; use a relative path, or move it to another section`,
        // A bare URL can come without a position.
        at: link.end > 0 ? link : section.heading,
        subject: section.name,
      })),
})
