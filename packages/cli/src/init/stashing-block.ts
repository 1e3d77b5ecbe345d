// The pre-commit block of version 0.1, which fixes the work tree behind lint-staged's stash. It still runs, but can lose work.
import type { Splice } from '@agency-lint/engine'
import { withoutText } from './placing.ts'
import { findTools, rootFlag, withoutComments } from './scripts.ts'
import type { Site } from './site.ts'

export const hasStashingStep = (script: string): boolean =>
  withoutComments(script).includes('agency-lint --fix --new --exit-zero')

const fixStep = (site: Site): string =>
  `# Mend the staged documents, unless git add -N keeps lint-staged from making its backup. This never blocks.
if git diff --quiet --diff-filter=A; then
  said=$(echo '{ "*.{md,markdown}": "agency-lint --fix --new --exit-zero" }' |
    lint-staged --config -${rootFlag(site, '--cwd')} --quiet --verbose) ||
    echo 'agency-lint: the fixes could not be staged, so the commit is judged without them' >&2
  printf '%s\\n' "$said" | grep -F '[APPLY]' || true
fi`

const gate = (site: Site): string =>
  `# Judge exactly what is about to be committed. Old findings do not block.
agency-lint${rootFlag(site)} --staged --new || exit`

/** Takes out the block of this root. Of one that the user has changed, it takes the step that stashes, if that is as it was. */
export function withoutStashingBlock(script: string, site: Site): Splice[] {
  const whole = withoutText(script, `${findTools(site)}\n${fixStep(site)}\n${gate(site)}`)
  return whole.length > 0 ? whole : withoutText(script, fixStep(site))
}
