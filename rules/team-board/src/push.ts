import {
  defineCheck,
  globMatcher,
  quote,
  unique,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { settings } from './board.ts'

const BRANCHES = 'refs/heads/'

const pushing = (branch: string): string => `HEAD ${'1'.repeat(40)} ${BRANCHES}${branch} ${'2'.repeat(40)}\n`

export default defineCheck({
  code: 'TEAM.PUSH',
  name: 'team-board/push',
  tier: 'strict',
  docs: {
    summary: 'No agent pushes to a protected branch, or deletes one.',
    details:
      'Only `agency-lint push` runs this, from the `pre-push` hook. It checks the remote branch, so it sees `git push origin HEAD:main` too. ' +
      'The setting `protectedBranches` names the branches. An agent names itself, so this catches mistakes and is no security boundary.',
    example: {
      variables: { AGENCY_AGENT: 'screens' },
      command: { args: ['push'], stdin: 'pushed.txt' },
      failing: { 'pushed.txt': pushing('main') },
      passing: { 'pushed.txt': pushing('kiosk-menu') },
    },
  },
  each: () => [],
  judge: () => [],
})

export function judgePush(remoteRefs: readonly string[], repo: Repository): Problem[] {
  const { agent } = repo
  if (agent === undefined) return []
  const isProtected = globMatcher(repo.optionsOf(settings).protectedBranches)
  return unique(remoteRefs)
    .filter((ref) => ref.startsWith(BRANCHES) && isProtected(ref.slice(BRANCHES.length)))
    .map((ref) => ({
      message: `${quote(agent)} pushes to ${ref}, which is protected; push to another branch, and let a person merge it`,
    }))
}
