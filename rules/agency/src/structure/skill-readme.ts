import { defineCheck, dirname, howToSupply } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'F.S.1',
  name: 'structure/skill-readme',
  tier: 'strict',
  docs: {
    summary: 'A `SKILL.md` has a `readme.md` beside it.',
    details: 'The first is written for an agent, and the second for those who keep the skill. Case matters.',
    example: {
      given: { 'skills/read-tides/SKILL.md': '---\nname: read-tides\n---\n' },
      failing: { 'skills/read-tides/README.md': '# Read tides\n' },
      passing: { 'skills/read-tides/readme.md': '# Read tides\n' },
    },
  },
  each: ({ repo }) => repo.graph.nodes('skill').flatMap(({ main }) => main ?? []),
  *judge({ path }, { repo }) {
    const readme = `${dirname(path)}/readme.md`
    if (repo.hasFile(readme)) return
    yield { message: `there is no readme.md beside it; ${howToSupply(readme, repo)}`, subject: 'readme.md' }
  },
})
