// A check that nearly everything fails describes a convention that the repository does not have, or not yet.
import { groupBy, listOf, type LintResult } from '@agency-lint/engine'

const FEWEST_FAILING = 10
const LEAST_SHARE = 0.8

/** None, or one line for the summary. */
export function noteOnPervasive({ findings, subjects = {} }: LintResult): string[] {
  // Whoever chose ratchet knows of the debt.
  const open = findings.filter(({ tier }) => tier === 'advisory' || tier === 'strict')
  const pervasive = [...groupBy(open, ({ name }) => name)].flatMap(([name, own]) => {
    const failing = new Set(own.map(({ subjectPath }) => subjectPath)).size
    const judged = subjects[name] ?? Infinity
    return failing >= FEWEST_FAILING && failing >= judged * LEAST_SHARE
      ? `${own[0]?.code ?? name} (${failing} of ${judged})`
      : []
  })
  return pervasive.length > 0
    ? [
        `Nearly everything fails ${listOf(pervasive)}. Under rules in the config, set ${pervasive.length > 1 ? 'each' : 'it'} to ratchet to block only new cases, or to off if it is not your convention.`,
      ]
    : []
}
