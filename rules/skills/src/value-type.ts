import { defineCheck, isEmpty } from '@agency-lint/engine/rules'
import { DESCRIPTION, NAME, skill } from './examples.ts'
import { SHAPES } from './keys.ts'
import { describeValue, isText, readableSkills } from './skills.ts'

export default defineCheck({
  code: 'SKILL.TYPE',
  name: 'skills/value-type',
  tier: 'advisory',
  docs: {
    summary: 'The optional keys of a skill hold the kind of value that clients expect.',
    details:
      '`license` and `compatibility` hold text, and `metadata` and `hooks` a mapping. ' +
      '`allowed-tools`, `disallowed-tools`, `paths` and `arguments` hold text or a list of texts. ' +
      '`disable-model-invocation`, `user-invocable` and `background` hold true, false, yes, no, on, off, 1 or 0. ' +
      'Any of them may be empty, and other keys may hold anything.',
    example: {
      failing: skill([NAME, DESCRIPTION, 'metadata: by the crew']),
      passing: skill([NAME, DESCRIPTION, 'metadata:', '  author: the crew']),
    },
  },
  each: readableSkills,
  *judge({ fields }) {
    for (const [key, { wanted, fits }] of Object.entries(SHAPES)) {
      const field = fields.get(key)
      if (!field || isEmpty(field.value) || fits(field.value)) continue
      const { value } = field
      const odd = value.type === 'list' ? value.items.find((item) => !isText(item)) : undefined
      const found = odd ? `has an item that is ${describeValue(odd)}` : `is ${describeValue(value)}`
      yield { message: `${key} ${found}; write ${wanted}`, at: field, subject: key }
    }
  },
})
