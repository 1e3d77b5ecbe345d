import { defineCheck, doubleQuoted, replace, type Fault, type Problem } from '@agency-lint/engine/rules'
import { bareProse } from './bare-prose.ts'
import { NAME, skill } from './examples.ts'
import { LENIENCY_DOCS, leniencyAt, SKILL_KIND } from './skills.ts'

function explain({ entry, message, at }: Fault): Problem {
  const bare = entry?.document.read(bareProse) ?? []
  const [first] = bare
  if (!first) return { message, at }
  return {
    message: `${first.key} is not valid YAML, so clients may drop the skill; put its value in double quotes`,
    at: first.at,
    fix: bare.map(({ key, value, at: place }) => ({
      title: `quote ${key}`,
      key,
      splices: () => [replace(place, doubleQuoted(value))],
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
      `Until it is fixed, only the file’s name is checked besides. ${LENIENCY_DOCS}`,
    fix: 'Quotes a `description`, `when_to_use`, `argument-hint` or `compatibility` that YAML rejects, and joins its lines.',
    example: {
      failing: skill([NAME, 'description: Use when: seats run out']),
      passing: skill([NAME, 'description: "Use when: seats run out"']),
    },
  },
  claims: [{ kind: SKILL_KIND, faults: ['unreadable'] }],
  judge: ({ path, faults }) => faults.map((fault) => ({ ...fault, ...explain(fault), ...leniencyAt(path) })),
})
