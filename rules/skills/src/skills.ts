// What the checks of a skill share.
import { quote, type Context, type Entry, type Problem, type Value } from '@agency-lint/engine/rules'

export const SKILL_KIND = 'agent-skill'

/** The `each` of a check that needs a skill's frontmatter. */
export const readableSkills = ({ repo }: Pick<Context, 'repo'>): Entry[] =>
  repo.entries(SKILL_KIND).filter(({ problem }) => !problem)

/** Claude Code alone reads this folder, and it asks less of a skill than the specification does. */
export const isForClaudeCode = (path: string): boolean => `/${path}`.includes('/.claude/skills/')

export const leniencyAt = (path: string): Pick<Problem, 'tier'> =>
  isForClaudeCode(path) ? { tier: 'advisory' } : {}

export const LENIENCY_DOCS = 'Below `.claude/skills/` it is only a warning, since Claude Code is lenient.'

/** Neither a number, a boolean nor null. */
export const isText = (value: Value): boolean => value.type === 'scalar' && value.typed === undefined

/** What YAML has made of a value, for messages. */
export function describeValue(value: Value): string {
  if (value.type !== 'scalar') return `a ${value.type}`
  if (value.typed === undefined) return quote(value.text)
  return value.typed === null ? 'empty' : `the ${typeof value.typed} ${value.text}`
}
