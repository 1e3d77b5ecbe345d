import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, UserError } from '@agency-lint/engine'
import type { Variables } from './git.ts'
import type { Checkout } from './place.ts'

/** The commits to judge against: HEAD and, during a merge, the other parents; with `since`, their merge base with it. */
export async function baseCommits(checkout: Checkout, since: string | undefined): Promise<string[]> {
  const { git, head, isShallow } = checkout
  const parents = head === undefined ? [] : [head, ...(await beingMerged(checkout))]
  if (since === undefined) return parents

  const deepen = 'fetch the history with `git fetch --unshallow` (on GitHub Actions, `fetch-depth: 0`)'
  const commit = await git.attempt(
    'rev-parse',
    '--quiet',
    '--verify',
    '--end-of-options',
    `${since}^{commit}`,
  )
  if (!commit.ok) {
    const branch = /^origin\/([\w./-]+)$/.exec(since)?.[1]
    const fetch = branch
      ? `fetch it with \`git fetch ${isShallow ? '--unshallow ' : ''}origin ${branch}:refs/remotes/${since}\``
      : isShallow
        ? deepen
        : 'check the name, or fetch it'
    throw new UserError(
      `--since ${since}: this ${isShallow ? 'shallow clone' : 'repository'} has no such revision; ${fetch}`,
    )
  }
  if (parents.length === 0) return []
  const base = await git.attempt('merge-base', commit.stdout.trim(), ...parents)
  if (base.ok) return [base.stdout.trim()]
  throw new UserError(
    `--since ${since}: ${isShallow ? `this shallow clone lacks the merge base; ${deepen}` : 'it shares no history with HEAD'}`,
  )
}

async function beingMerged({ git, gitDir }: Checkout): Promise<string[]> {
  const mergeHead = join(gitDir, 'MERGE_HEAD')
  if (existsSync(mergeHead)) return readFileSync(mergeHead, 'utf8').split('\n').filter(Boolean)
  // `pre-merge-commit` runs before that file is written, but `git merge` has named the commits in variables.
  const named = Object.keys(git.variables).flatMap((name) => /^GITHEAD_([\da-f]{40,})$/.exec(name)?.[1] ?? [])
  if (named.length === 0) return []
  const { stdout } = await git.attempt('rev-list', '--no-walk', '--ignore-missing', ...named)
  return stdout.split('\n').filter(Boolean)
}

/** Who is acting, by their own word: a variable, else a branch named `clawteam/<team>/<agent>` or `clawteam/<agent>`. */
export function actingAgent(checkout: Checkout | undefined, variables: Variables): string | undefined {
  const named = [variables.AGENCY_AGENT, variables.CLAWTEAM_AGENT_NAME].find(Boolean)
  return (
    named ?? /refs\/heads\/clawteam\/(?:[^/]+\/)?([^/\n]+)\n?$/.exec(checkout ? headOf(checkout) : '')?.[1]
  )
}

/** From the file, which saves every run a process, unless git keeps its references in a table. */
function headOf({ git, gitDir }: Checkout): string {
  const head = attempt(() => readFileSync(join(gitDir, 'HEAD'), 'utf8'))
  return head && !head.includes('/.invalid')
    ? head
    : (git.sync(['symbolic-ref', '--quiet', 'HEAD'])?.toString() ?? '')
}
