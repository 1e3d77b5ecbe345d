import { defineCheck, quote } from '@agency-lint/engine/rules'
import { frontmatterExample } from '../examples.ts'

export default defineCheck({
  code: 'F.B.9',
  name: 'frontmatter/skill-source-format',
  tier: 'strict',
  docs: {
    summary: '`skill_source` is `superclaude` or `superpowers`, then `@v` and a version of three numbers.',
    details: 'An imported skill can be compared with its source only if the exact release is known.',
    example: frontmatterExample(
      'skills/sc-read-tides/SKILL.md',
      'skill_source: superclaude@4.3',
      'skill_source: superclaude@v4.3.0',
    ),
  },
  each: ({ repo }) => repo.entries('skill'),
  *judge(skill) {
    const source = skill.value('skill_source')
    if (source === undefined || /^(superclaude|superpowers)@v\d+\.\d+\.\d+$/.test(source)) return
    yield {
      message: `skill_source is ${quote(source)}; write superclaude or superpowers with its version, as in superclaude@v4.3.0`,
      at: skill.at('skill_source'),
    }
  },
})
