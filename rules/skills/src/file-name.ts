import { basename, defineCheck } from '@agency-lint/engine/rules'
import { skill, skillText } from './examples.ts'
import { SKILL_FILE } from './find.ts'
import { SKILL_KIND } from './skills.ts'

export default defineCheck({
  code: 'SKILL.FILENAME',
  name: 'skills/file-name',
  tier: 'advisory',
  docs: {
    summary: 'A skill’s file is named exactly `SKILL.md`.',
    details: 'A name in another case may work on macOS and Windows, and is not found on Linux.',
    example: { failing: { 'skills/count-seats/skill.md': skillText() }, passing: skill() },
  },
  each: ({ repo }) => repo.entries(SKILL_KIND),
  *judge({ path }) {
    if (basename(path) === SKILL_FILE) return
    yield {
      message: `clients look for ${SKILL_FILE}, not ${basename(path)}; rename the file with git mv`,
      despiteUnreadable: true,
    }
  },
})
