import { defineCheck, lookUp, quote } from '@agency-lint/engine/rules'
import { DESCRIPTION, NAME, skill } from './examples.ts'
import { KEYS } from './keys.ts'
import { readableSkills } from './skills.ts'

const SLIPS = { userinvokable: 'user-invocable', allowedtool: 'allowed-tools', licence: 'license' }

const lettersOf = (key: string): string => key.toLowerCase().replace(/[-_ ]/g, '')

export default defineCheck({
  code: 'SKILL.KEY',
  name: 'skills/misspelt-key',
  tier: 'advisory',
  docs: {
    summary: 'A key that clients know is spelt as they know it.',
    details:
      'A client ignores `user_invocable` or `allowedTools` without a word. A key is reported when it differs from a known one only in case, `-`, `_` or spaces, ' +
      'or is `user-invokable`, `allowed-tool` or `licence`, and the known one is absent. Other unknown keys are fine.',
    example: {
      failing: skill([NAME, DESCRIPTION, 'allowed_tools: Read']),
      passing: skill([NAME, DESCRIPTION, 'allowed-tools: Read']),
    },
  },
  each: readableSkills,
  *judge({ fields }) {
    for (const field of fields.all.filter(({ key }) => !KEYS.includes(key))) {
      const letters = lettersOf(field.key)
      const meant = lookUp(SLIPS, letters) ?? KEYS.find((key) => lettersOf(key) === letters)
      if (meant !== undefined && !fields.has(meant))
        yield { message: `clients ignore the key ${quote(field.key)}; write ${meant}`, at: field }
    }
  },
})
