import { defineCheck, groupBy, type Problem } from '@agency-lint/engine/rules'
import { readmeExample } from '../examples.ts'
import { earlierVersions, README, theReadme } from '../readme.ts'
import { citations, numberedRules, type NumberedRule } from './numbered-rules.ts'

const highestOf = (rules: readonly NumberedRule[]): number =>
  rules.reduce((highest, { number }) => Math.max(highest, number), 0)

/** What is wrong with the number of `rule`, given the rules as they were and as they are. */
function breachOf(rule: NumberedRule, before: NumberedRule[], now: NumberedRule[]): Problem | undefined {
  const stands = ({ number, text }: NumberedRule, among: NumberedRule[]): boolean =>
    among.some((other) => other.number === number && other.text === text)
  if (stands(rule, before)) return undefined
  const { number, text, at } = rule
  const moved = before.find((old) => text !== '' && old.text === text && !stands(old, now))
  if (moved)
    return { message: `the rule that was R.${moved.number} is now R.${number}; give it back its number`, at }
  if (before.some((old) => old.number === number) || number > highestOf(before)) return undefined
  return {
    message: `the new rule R.${number} takes a number that may have been in use; make it R.${highestOf([...before, ...now]) + 1}`,
    at,
    subject: `new R.${number}`,
  }
}

const [LINK, BRIEF] = ['This page MUST link each spec.', 'This page SHOULD stay short.']

export default defineCheck({
  code: 'README.R.10',
  name: 'readme/stable-rule-ids',
  tier: 'strict',
  docs: {
    summary: "Each of the README's rules has a number of its own, and keeps it.",
    details:
      'A rule is a list item that opens with a bold `R.n`. No two share an id, and the prose cites none that is not defined. ' +
      'Against the base revision, no rule moves to another id, and a new one takes a number above all that were there. ' +
      'A rule may be reworded or removed. `R.4.4` and `ADR.1` are other ids, and code is not prose.',
    example: {
      base: { [README]: `# Harbour\n\n- **R.1** ${LINK}\n- **R.2** ${BRIEF}\n` },
      ...readmeExample(`- **R.1** ${BRIEF}`, `- **R.2** ${BRIEF}`),
    },
  },
  each: theReadme,
  *judge(readme, context) {
    const rules = readme.read(numberedRules)
    if (rules.length === 0) return
    const earlier = earlierVersions(README, context).map((version) => version.read(numberedRules))
    const byNumber = groupBy(rules, ({ number }) => number)
    for (const [number, [rule, repeat]] of byNumber) {
      if (repeat) {
        const message = `R.${number} opens more than one rule; give the newer one R.${highestOf(rules) + 1}`
        yield { message, at: repeat.at, subject: `repeated R.${number}` }
      } else if (rule) {
        // During a merge, a number that either parent gave is sound.
        const breaches = earlier.map((before) => breachOf(rule, before, rules))
        if (breaches[0] && breaches.every(Boolean)) yield breaches[0]
      }
    }
    for (const [number, [first]] of groupBy(readme.read(citations), (citation) => citation.number)) {
      if (!byNumber.has(number))
        yield {
          message: `R.${number} is cited, but no rule has that id; correct or remove the citation`,
          at: first?.at,
        }
    }
  },
})
