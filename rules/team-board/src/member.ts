import {
  defineCheck,
  quote,
  type Entry,
  type Fault,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { KINDS } from './board.ts'
import { json, task, TEAM } from './examples.ts'

export default defineCheck({
  code: 'TEAM.MEMBER',
  name: 'team-board/member',
  tier: 'strict',
  docs: {
    summary: "No member is listed twice, and each owner and each team's lead is a member.",
    details:
      'Members of a team may share a name if their `user` differs. ' +
      'The owners of tasks are not checked while their team has no `config.json`.',
    example: {
      given: { [TEAM]: json({ name: 'quay', members: [{ name: 'screens' }] }) },
      failing: task('a1', { owner: 'screen' }),
      passing: task('a1', { owner: 'screens' }),
    },
  },
  claims: [
    { kind: 'board-file', faults: ['dangling'], keys: ['owner'] },
    { kind: 'board-record', faults: ['duplicate', 'dangling'] },
  ],
  *judge({ path, faults }, { repo }) {
    yield* faults.filter((fault) =>
      fault.fault === 'duplicate' ? isSameUser(fault) : hasMembers(fault, repo),
    )
    yield* strangeLead(repo.entriesIn(path))
  },
})

const userOf = (member: Entry): string | undefined =>
  member.knows('user') ? (member.value('user') ?? '') : undefined

function isSameUser({ entry, related = [] }: Fault): boolean {
  const user = entry && userOf(entry)
  return user !== undefined && related.some((other) => userOf(other) === user)
}

/** The scope of a task is the file that lists its team's members. */
const hasMembers = ({ entry }: Fault, repo: Repository): boolean =>
  repo.document(entry?.scope ?? '') !== undefined

function* strangeLead(entries: readonly Entry[]): Iterable<Problem> {
  const team = entries.find(({ kind }) => kind.name === KINDS.team)
  const lead = team?.value('leadAgentId')
  const mayBeLead = (entry: Entry): boolean =>
    entry.kind.name === KINDS.member && (!entry.knows('agentId') || entry.value('agentId') === lead)
  if (lead === undefined || entries.some(mayBeLead)) return
  yield {
    message: `leadAgentId is ${quote(lead)}, but no member has that agentId; correct it, or add the member`,
    at: team?.at('leadAgentId'),
  }
}
