import { basename, defineCheck, dirname, listOf, quote } from '@agency-lint/engine/rules'
import { SKILL } from '../examples.ts'

const PREFIXES = ['sc-', 'superpowers-']
const IMPORTED = '---\nskill_source: superclaude@v4.3.0\n---\n'

export default defineCheck({
  code: 'F.B.8',
  name: 'frontmatter/skill-source-folder',
  tier: 'strict',
  docs: {
    summary: 'A skill with `skill_source` lives in a folder whose name starts with `sc-` or `superpowers-`.',
    details: "The prefix tells imported skills from the repository's own, which have no source.",
    example: { failing: { [SKILL]: IMPORTED }, passing: { 'skills/sc-read-tides/SKILL.md': IMPORTED } },
  },
  each: ({ repo }) => repo.entries('skill'),
  *judge(skill) {
    const source = skill.value('skill_source')
    const folder = basename(dirname(skill.path))
    if (source === undefined || PREFIXES.some((prefix) => folder.startsWith(prefix))) return
    yield {
      message: `skill_source is ${quote(source)}, but only an imported skill has one; remove the key, or start the folder's name with ${listOf(PREFIXES.map(quote), 'or')}`,
      at: skill.at('skill_source'),
      subject: 'skill_source',
    }
  },
})
