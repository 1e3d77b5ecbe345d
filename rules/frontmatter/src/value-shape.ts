import { declared, defineCheck } from '@agency-lint/engine/rules'
import { rfcExample } from './examples.ts'

export default defineCheck({
  code: 'FM.VALUE',
  name: 'frontmatter/value-shape',
  tier: 'strict',
  docs: {
    summary: 'Every value fits the schema of its kind.',
    example: rfcExample(
      'title: [Fares, Berths]',
      'title: Fares and berths',
      '    schema:\n      properties:\n        title: { type: string }\n',
    ),
  },
  ...declared,
})
