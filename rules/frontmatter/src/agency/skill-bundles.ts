import { defineCheck, quote } from '@agency-lint/engine/rules'
import { frontmatterExample, SKILL } from '../examples.ts'
import { BUNDLES, bundlesOf } from './bundles.ts'

export default defineCheck({
  code: 'F.B.5',
  name: 'frontmatter/skill-bundles',
  tier: 'strict',
  docs: {
    summary: '`skill_bundles_tools` is a list of folders that exist in `tools/`.',
    details: 'Each is named once, from the root and without `..`. A final slash makes no difference.',
    example: {
      given: { 'tools/charts/plot.sh': '' },
      ...frontmatterExample(SKILL, `${BUNDLES}: [tools/chart]`, `${BUNDLES}: [tools/charts]`),
    },
  },
  each: ({ repo }) => repo.entries('skill'),
  judge: (skill, { repo }) =>
    bundlesOf(skill, repo).flatMap(({ item, fault }) =>
      fault ? { message: `${BUNDLES} names ${quote(item.text)} ${fault}`, at: item } : [],
    ),
})
