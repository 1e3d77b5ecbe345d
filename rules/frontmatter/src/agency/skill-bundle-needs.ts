import { defineCheck, lookUp } from '@agency-lint/engine/rules'
import { frontmatterExample, SKILL } from '../examples.ts'
import { BUNDLES, bundlesOf } from './bundles.ts'

const NEEDS = { 'tools/adr': 'tools/fm' }

export default defineCheck({
  code: 'F.B.6',
  name: 'frontmatter/skill-bundle-needs',
  tier: 'strict',
  docs: {
    summary: 'A skill that bundles `tools/adr` also bundles `tools/fm`.',
    details: 'The first does not run without the second.',
    example: {
      given: { 'tools/adr/cli.py': '', 'tools/fm/edit.py': '' },
      ...frontmatterExample(SKILL, `${BUNDLES}: [tools/adr]`, `${BUNDLES}: [tools/adr, tools/fm]`),
    },
  },
  each: ({ repo }) => repo.entries('skill').filter((skill) => skill.knows(BUNDLES)),
  *judge(skill, { repo }) {
    const bundles = bundlesOf(skill, repo)
    for (const { item, folder, fault } of bundles) {
      const needed = lookUp(NEEDS, folder)
      if (fault || needed === undefined || bundles.some((other) => other.folder === needed)) continue
      yield { message: `${BUNDLES} names ${folder}, which needs ${needed}; add that too`, at: item }
    }
  },
})
