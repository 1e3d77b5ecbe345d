import { defineCheck, quote } from '@agency-lint/engine/rules'
import { revisedContracts } from './changes.ts'
import { notice, NOTICE, TICKET, WITH_DECK } from './examples.ts'
import { consumersOf, noticesAbout, noticesFolder } from './notices.ts'

export default defineCheck({
  code: 'CONTRACT.NOTICE',
  name: 'contracts/notice',
  tier: 'strict',
  docs: {
    summary: 'A change that alters a schema or retires a contract adds a notice for each consumer.',
    details:
      'A notice counts if it is new, names the contract, its producer and one consumer, and has a body. ' +
      'A consumer that the same change drops is owed one too. ' +
      'The order of keys, `title`, `description`, `examples` and `$comment` are no part of a schema.',
    example: { base: TICKET, failing: WITH_DECK, passing: { ...WITH_DECK, [NOTICE]: notice() } },
  },
  each: ({ repo }) => revisedContracts(repo),
  *judge(contract, { repo }) {
    const { id, after, hasNewShape, isNewlyRetired } = contract
    if (!hasNewShape && !isNewlyRetired) return
    const event = isNewlyRetired
      ? `the contract ${quote(id)} is now retired`
      : `the schema of ${quote(id)} has changed`
    const notices = noticesAbout(contract, repo)
    for (const consumer of consumersOf(contract)) {
      const addressed = notices.filter(({ to }) => to === consumer)
      if (addressed.some(({ flaw }) => !flaw)) continue
      const [flawed] = addressed
      const advice = flawed?.flaw
        ? `${flawed.path} does not count, because ${flawed.flaw}`
        : `add a .md file to ${noticesFolder(repo)} with "contract: ${id}", "from: ${after.producer ?? 'its producer'}", "to: ${consumer}" and what to do`
      yield {
        message: `${event}, and ${quote(consumer)} has no notice; ${advice}`,
        subject: `${id} ${consumer}`,
      }
    }
  },
})
