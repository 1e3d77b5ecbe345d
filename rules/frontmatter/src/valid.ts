import { declared, defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'F.3.3',
  name: 'frontmatter/valid',
  tier: 'strict',
  docs: {
    summary: 'A governed document has frontmatter that can be read.',
    example: {
      given: { 'agency-lint.yaml': 'kinds:\n  rfc:\n    files: rfcs/*.md\n' },
      failing: { 'rfcs/fares.md': '---\ntitle: Fares\n\n# Fares\n' },
      passing: { 'rfcs/fares.md': '---\ntitle: Fares\n---\n\n# Fares\n' },
    },
  },
  ...declared,
})
