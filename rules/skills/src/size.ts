import { defineCheck, defineQuery } from '@agency-lint/engine/rules'
import { skill } from './examples.ts'
import { readableSkills } from './skills.ts'

const MOST_LINES = 500

const lineCount = defineQuery('skills/line-count', ({ text }) => text.replace(/\n$/, '').split('\n').length)

export default defineCheck({
  code: 'SKILL.SIZE',
  name: 'skills/size',
  tier: 'info',
  docs: {
    summary: `A skill’s file has at most ${MOST_LINES} lines.`,
    details:
      'An agent loads all of it whenever it uses the skill, and the files that it refers to only when it needs them.',
    example: {
      failing: skill(
        undefined,
        Array.from({ length: MOST_LINES }, (_, row) => `- Count row ${row + 1}.`).join('\n'),
      ),
      passing: skill(undefined, 'Count each row.'),
    },
  },
  each: readableSkills,
  *judge({ document }) {
    const lines = document.read(lineCount)
    if (lines <= MOST_LINES) return
    yield {
      message: `the file has ${lines} lines, and ${MOST_LINES} are advised at most; move details into files that it refers to`,
      subject: 'size',
    }
  },
})
