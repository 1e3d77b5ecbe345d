import { defineCheck, quote, type Repository } from '@agency-lint/engine/rules'
import { contentOf, revisedContracts, type Revised } from './changes.ts'
import { FIXTURE, TICKET, WITH_DECK } from './examples.ts'
import { noticesAbout } from './notices.ts'

export default defineCheck({
  code: 'CONTRACT.FIXTURE_STALE',
  name: 'contracts/fixture-stale',
  tier: 'strict',
  docs: {
    summary: 'A change to a schema comes with a new or changed fixture.',
    details:
      'Reformatting or moving a fixture does not count. Where no example could show the change, ' +
      'give the reason as `fixturesUnchanged` in one of its notices.',
    example: {
      base: TICKET,
      failing: WITH_DECK,
      passing: { ...WITH_DECK, [FIXTURE]: '{ "code": "A7", "deck": 2 }\n' },
    },
  },
  each: ({ repo }) => revisedContracts(repo),
  *judge(contract, { repo }) {
    if (!contract.hasNewShape || !keepsItsFixtures(contract, repo)) return
    if (noticesAbout(contract, repo).some(({ flaw, excusesFixtures }) => !flaw && excusesFixtures)) return
    yield {
      message: `the schema of ${quote(contract.id)} has changed, but none of its fixtures has; show the change in one, or give a reason as fixturesUnchanged in a notice`,
    }
  },
})

/** Whether each fixture is known to be as it was, at its own path or at one that it has left. */
function keepsItsFixtures({ base, before, after }: Revised, repo: Repository): boolean {
  const [old, now] = [before.fixtures, after.fixtures]
  if (!old || !now) return false
  const left = old.filter((path) => !now.includes(path))
  return now.every((path) => {
    const content = contentOf(repo, path)
    const origins = old.includes(path) ? [path] : left
    return content !== undefined && origins.some((origin) => contentOf(base, origin) === content)
  })
}
