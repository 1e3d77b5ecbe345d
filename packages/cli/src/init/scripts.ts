// The shell text of the hooks. Git runs them from its top level.
import { fromRoot, joinPath, type Policy } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import type { Site } from './site.ts'

export const shellWord = (text: string): string =>
  /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`

const inDoubleQuotes = (text: string): string => text.replace(/["$`\\]/g, '\\$&')

/** A flag that names the root, where that is not the top level. */
export const rootFlag = ({ root }: Site, flag = '--root'): string =>
  root === '.' ? '' : ` ${flag} ${shellWord(root)}`

/** A PATH with the project's tools. `here` is shell text for the folder that `packageFolder` is from. */
export function toolPath(site: Site, here = '$PWD', packageFolder = site.packageFolder): string {
  const bin = (folder: string): string => inDoubleQuotes(joinPath(folder, 'node_modules/.bin'))
  // In the main checkout that needs no call to git.
  const main = '$([ -d .git ] || cd "$(git rev-parse --git-common-dir)/.." && pwd)'
  return `PATH="${here}/${bin(packageFolder)}:${main}/${bin(site.packageFolder)}:$PATH${site.hasOwnHooks ? ':${0%/*}' : ''}"`
}

export interface Block {
  hook: string
  /** Whether a script already does this block's job. */
  isIn(script: string): boolean
  /** It goes after the script's own steps, and not before them. */
  isLast?: boolean
  text: string
  /** As version 0.1 wrote it, where that differs. */
  formerText?: string
}

export const withoutComments = (script: string): string => script.replace(/^[ \t]*#.*$/gm, '')

/** One that runs agency-lint, with `word` to tell that call from others. */
type LintBlock = Block & { word: string }

/** A `--root` in any of its spellings, with a folder that needs no quotes. */
const PLAIN_ROOT = / --root[= ](["']?)([\w./-]+)\1(?=\s|$)/

/** Whether `script` calls agency-lint on this root with `word` among its arguments. */
export function calls(site: Site, word: string): Block['isIn'] {
  return (script) =>
    withoutComments(script)
      .split('\n')
      .map((line) =>
        line.replace(PLAIN_ROOT, (_, __, root: string) => rootFlag({ ...site, root: fromRoot(root) })),
      )
      .some((line) => {
        const isThisRoot =
          site.root === '.' ? !line.includes('--root') : `${line} `.includes(`${rootFlag(site)} `)
        return /agency-lint\b/.test(line) && line.split(/[\s"',;[\]]+/).includes(word) && isThisRoot
      })
}

/** Git gives `pre-push` its lines once, and the rest of the hook may want them too. */
const withInput = (hook: string, command: string): string =>
  hook === 'pre-push'
    ? `pushed=$(cat)
{ [ -z "$pushed" ] || printf '%s\\n' "$pushed"; } | ${command} || exit
[ -z "$pushed" ] || exec <<END
$pushed
END`
    : `${command} || exit`

export const findTools = (site: Site): string =>
  `# A fresh worktree borrows the main checkout's node_modules. Nothing is downloaded.
${toolPath(site)}
command -v agency-lint >/dev/null || { echo 'agency-lint is not installed; install it, or take its lines out of this hook' >&2; exit 1; }`

/** A hook outlives its root: on an older branch, in a sparse checkout, and in the commit that deletes the folder. */
const ifRootExists = ({ root }: Site, steps: string): string =>
  root === '.'
    ? steps
    : `if [ -d ${shellWord(root)} ]; then
${steps}
else echo ${shellWord(`agency-lint: not checked, since this checkout lacks it: ${root}`)} >&2; fi`

const preCommit = (site: Site): LintBlock => ({
  hook: 'pre-commit',
  word: '--staged',
  isIn: calls(site, '--staged'),
  isLast: true,
  text: `# agency-lint comes last, to judge what the steps above have staged. Their failure stands.
earlier_status=$?; [ "$earlier_status" = 0 ] || exit "$earlier_status"
${findTools(site)}
# Fix and judge exactly what is about to be committed. Old findings do not block.
${ifRootExists(site, `agency-lint${rootFlag(site)} --staged --new --fix || exit`)}`,
})

const commandBlock = (site: Site, hook: string, command: string, args: string): LintBlock => {
  const call = withInput(hook, `agency-lint${rootFlag(site)} ${command} ${args}`)
  return {
    hook,
    word: command,
    isIn: calls(site, command),
    text: `${findTools(site)}\n${ifRootExists(site, call)}`,
    formerText: `${findTools(site)}\n${call}`,
  }
}

/** Those of the presets that `isOn` picks, after the gate. */
export const blocksFor = (site: Site, isOn: (preset: string) => boolean): LintBlock[] => [
  preCommit(site),
  ...PRESETS.filter(({ name }) => isOn(name))
    .flatMap(({ commands = [] }) => commands)
    .flatMap(({ name, hook }) => (hook ? commandBlock(site, hook.name, name, hook.args) : [])),
]

export const wantedBlocks = (site: Site, policy: Policy | undefined): LintBlock[] =>
  blocksFor(site, (name) => policy?.presets.has(name) ?? false)

/** For a clone that has been moved, or in which husky was run without the `prepare` script. */
export const postCheckout = (site: Site): Block => ({
  hook: 'post-checkout',
  isIn: (script) => script.includes('init --worktrees'),
  text: `# A new worktree has no previous commit. Make sure that the hooks run in it.
case $1 in *[!0]*) ;; *)
  ${toolPath(site)}
  agency-lint init --worktrees || echo 'agency-lint: commits in this worktree may go unchecked' >&2
esac`,
})

/** Git stops looking in its own hooks folder once husky is on. */
export const earlierHook = (hook: string): Block => ({
  hook,
  isIn: (script) => script.includes(`/hooks/${hook}"`),
  text: `# The hook that a clone may have in git's own folder.
earlier="$(git rev-parse --git-common-dir)/hooks/${hook}"
[ -x "$earlier" ] || earlier=true
${withInput(hook, '"$earlier" "$@"')}`,
})

export const isShellScript = (script: string): boolean =>
  !script.includes('\0') && (!script.startsWith('#!') || /^#!.*\b(ba|da|k|z)?sh\b/.test(script))
