// The pre-commit block of version 0.1, which fixes the work tree behind lint-staged's stash. It still runs, but can lose work.
import { escapeRegExp, replace, type Splice } from '@agency-lint/engine'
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
fi
`

const gate = (site: Site): string =>
  `# Judge exactly what is about to be committed. Old findings do not block.
agency-lint${rootFlag(site)} --staged --new || exit
`

/** Takes out the block of this root. Of one that the user has changed, it takes the step that stashes, if that is as it was. */
export function withoutStashingBlock(script: string, site: Site): Splice[] {
  // The package may have moved since.
  const tools = escapeRegExp(`${findTools(site)}\n`).replace(/^PATH=.*$/m, 'PATH="\\$PWD/.*:\\$PATH"')
  const whole = new RegExp(`${tools}${escapeRegExp(fixStep(site) + gate(site))}\\n?`).exec(script)
  const found = whole ?? new RegExp(escapeRegExp(fixStep(site))).exec(script)
  return found ? [replace({ start: found.index, end: found.index + found[0].length }, '')] : []
}
