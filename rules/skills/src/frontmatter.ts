import {
  defineCheck,
  defineQuery,
  doubleQuoted,
  replace,
  type Fault,
  type Problem,
} from '@agency-lint/engine/rules'
import { NAME, skill } from './examples.ts'
import { LENIENCY_DOCS, leniencyAt } from './skills.ts'

/** Whatever these hold is meant as text, so quotes cannot change its meaning. */
const PROSE_KEYS = ['description', 'when_to_use', 'argument-hint', 'compatibility']

/** The unquoted one-line values that YAML rejects. */
const bareProse = defineQuery('skills/bare-prose', ({ fields, text }) =>
  fields.all.flatMap(({ key, value, column, recovered }, index) => {
    // An indented line that continues the value has been recovered as a key of its own.
    const isOneLine = column === 1 && (fields.all[index + 1]?.column ?? 1) === 1
    const isBare = value.type === 'scalar' && value.text !== '' && !/["'|>]/.test(text.charAt(value.start))
    return recovered && PROSE_KEYS.includes(key) && isOneLine && isBare ? { key, value } : []
  }),
)

function explain({ entry, message, at }: Fault): Problem {
  const bare = entry?.document.read(bareProse) ?? []
  const [first] = bare
  if (!first) return { message, at }
  return {
    message: `${first.key} is not valid YAML, so clients may drop the skill; put its value in double quotes`,
    at: first.value,
    fix: bare.map(({ key, value }) => ({
      title: `quote ${key}`,
      key,
      splices: () => [replace(value, doubleQuoted(value.text))],
    })),
  }
}

export default defineCheck({
  code: 'SKILL.FRONTMATTER',
  name: 'skills/frontmatter',
  tier: 'strict',
  docs: {
    summary: 'A skill starts with frontmatter that is a valid YAML mapping.',
    details:
      'A client drops a skill that it cannot read. The usual cause is a colon and a space inside an unquoted description. ' +
      `Until it is mended, only the file’s name is checked besides. ${LENIENCY_DOCS}`,
    fix: 'Quotes a one-line `description`, `when_to_use`, `argument-hint` or `compatibility` that YAML rejects.',
    example: {
      failing: skill([NAME, 'description: Use when: seats run out']),
      passing: skill([NAME, 'description: "Use when: seats run out"']),
    },
  },
  claims: [{ kind: 'agent-skill', faults: ['unreadable'] }],
  judge: ({ path, faults }) => faults.map((fault) => ({ ...fault, ...explain(fault), ...leniencyAt(path) })),
})
