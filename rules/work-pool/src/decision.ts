import { claimedFaults, defineCheck, revisionsOf, type Entry, type Problem } from '@agency-lint/engine/rules'
import { DECISION, isArchived, live, nameOf } from './records.ts'

const LOCKED = '## D-1: Coins only\n\nstatus: locked\n'

export default defineCheck({
  code: 'POOL.DECISION',
  name: 'work-pool/decision',
  tier: 'strict',
  docs: {
    summary: 'A `decisions.md` contains no locked decision, and a decision leaves it only for the archive.',
    details:
      'Each entry there has a valid `status`. Its `supersedes` names a decision of the same package, in either file, and does not lead back to it.',
    example: {
      failing: { 'docs/inner-context/kiosk/decisions.md': LOCKED },
      passing: { 'docs/archive/decision/kiosk-decisions-archive.md': LOCKED },
    },
  },
  claims: [{ kind: 'pool-decision' }],
  each(context) {
    const { repo } = context
    const locked = live(repo, DECISION).filter(({ state }) => state === 'locked')
    const lost = revisionsOf(DECISION, repo).filter(
      ({ before, after }) => !after && !isArchived(before, repo),
    )
    return [
      ...claimedFaults(context),
      ...locked.map((entry) => about(entry, 'is locked; move it', entry.at('status'))),
      ...lost.map(({ before }) => about(before, 'is gone; put it back, or move it')),
    ]
  },
  judge: ({ faults }) => faults,
})

const about = (entry: Entry, fault: string, at?: Problem['at']): { path: string; faults: Problem[] } => ({
  path: entry.path,
  faults: [{ message: `${nameOf(entry)} ${fault} to ${entry.scope}-decisions-archive.md`, at }],
})
