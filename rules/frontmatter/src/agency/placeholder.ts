import { defineCheck, quote } from '@agency-lint/engine/rules'
import { frontmatterExample, TASK } from '../examples.ts'
import { flatEntries } from '../flat.ts'

export default defineCheck({
  code: 'FM.PLACEHOLDER',
  name: 'frontmatter/placeholder',
  tier: 'advisory',
  docs: {
    summary: 'No value or list item starts with `REPLACE`, as those of a template do.',
    details: 'Until it is filled in, no other check reads the value or follows it as an edge.',
    example: frontmatterExample(TASK, 'slug: REPLACE-WITH-SLUG', 'slug: paint'),
  },
  each: flatEntries,
  judge: ({ placeholders }) =>
    placeholders.map(({ key, item }) => ({
      message: `${key} still holds the placeholder ${quote(item.text)}; fill it in`,
      at: item,
      subject: key,
    })),
})
