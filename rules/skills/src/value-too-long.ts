import { codePoints, defineCheck } from '@agency-lint/engine/rules'
import { DESCRIPTION, NAME, skill } from './examples.ts'
import { readableSkills } from './skills.ts'

const LIMITS = { description: 1024, compatibility: 500 }

export default defineCheck({
  code: 'SKILL.LENGTH',
  name: 'skills/value-too-long',
  tier: 'advisory',
  docs: {
    summary: 'A skill’s `description` has at most 1,024 characters, and its `compatibility` at most 500.',
    details:
      'These are the limits of the Agent Skills specification. Code points are counted, after trimming.',
    example: {
      failing: skill([
        NAME,
        DESCRIPTION,
        `compatibility:${'\n  Needs git, jq, a shell and access to the booking system.'.repeat(9)}`,
      ]),
      passing: skill([NAME, DESCRIPTION, 'compatibility: Needs git and jq.']),
    },
  },
  each: readableSkills,
  *judge(entry) {
    for (const [key, limit] of Object.entries(LIMITS)) {
      const length = codePoints(entry.fields.text(key)?.trim() ?? '')
      if (length <= limit) continue
      yield {
        message: `${key} has ${length} characters, and the limit is ${limit}; move the details into the body`,
        at: entry.at(key),
        subject: key,
      }
    }
  },
})
