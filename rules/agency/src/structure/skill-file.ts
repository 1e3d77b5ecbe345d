import { defineCheck, howToSupply } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'STRUCT.SKILL-FILE',
  name: 'structure/skill-file',
  tier: 'advisory',
  docs: {
    summary: 'A folder in `skills/` has a `SKILL.md`.',
    details: 'No agent loads a skill without one. Case matters.',
    example: {
      failing: { 'skills/read-tides/skill.md': '---\nname: read-tides\n---\n' },
      passing: { 'skills/read-tides/SKILL.md': '---\nname: read-tides\n---\n' },
    },
  },
  each: ({ repo }) => repo.graph.nodes('skill'),
  *judge({ path }, { repo }) {
    const file = `${path}/SKILL.md`
    if (repo.hasFile(file)) return
    yield {
      message: `SKILL.md is missing, so this is no skill; ${howToSupply(file, repo)}, with the keys name and description`,
      subject: 'SKILL.md',
    }
  },
})
