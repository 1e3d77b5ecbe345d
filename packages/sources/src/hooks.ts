// Where git looks for hooks, and the relay that gives husky's to linked work trees.
import * as fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { attempt, messageOf, UserError } from '@agency-lint/engine'
import type { Checkout } from './place.ts'

export const HUSKY_HOOKS = [
  'applypatch-msg',
  'commit-msg',
  'post-applypatch',
  'post-checkout',
  'post-commit',
  'post-merge',
  'post-rewrite',
  'pre-applypatch',
  'pre-auto-gc',
  'pre-commit',
  'pre-merge-commit',
  'pre-push',
  'pre-rebase',
  'prepare-commit-msg',
]

/*
 * husky points core.hooksPath at .husky/_, which git ignores. A fresh work tree has no such folder, so git runs no
 * hook there and says nothing. Committing the folder would not do: checking out an older branch then deletes it.
 * Nor would another core.hooksPath, which husky resets at every install. An include that holds for linked work
 * trees only comes later in the config than husky's setting, so it wins there, and husky never touches it.
 */
const RELAY_FOLDER = 'agency-lint-worktrees'
const INCLUDE = { key: 'includeIf.gitdir:./worktrees/.path', value: `${RELAY_FOLDER}/config` }

const RELAY = `#!/bin/sh
# Written by \`agency-lint init\`. Git runs it for each hook of a linked worktree.
name=\${0##*/}
common=$(cd "$(git rev-parse --git-common-dir)" && pwd)
folder=$(git config --no-includes --path core.hooksPath) || folder=$common/hooks
[ ! -x "$folder/$name" ] || exec "$folder/$name" "$@"

# husky is not installed in this worktree, so its part is played here.
case $folder in */_) script=\${folder%_}$name ;; *) exit 0 ;; esac
main=\${common%/*}
# A sparse checkout, or a branch from before the set-up, is checked by the main checkout's script.
grep -qs agency-lint "$script" || ! grep -qs agency-lint "$main/$script" || script=$main/$script
[ -f "$script" ] || exit 0
startup=\${XDG_CONFIG_HOME:-$HOME/.config}/husky/init.sh
[ ! -f "$startup" ] || . "$startup"
[ "\${HUSKY-}" != 0 ] || exit 0
PATH="$PWD/node_modules/.bin:$main/node_modules/.bin:$PATH" exec sh -e "$script" "$@"
`

export interface HookFolder {
  /** `core.hooksPath`, leaving the relay aside. */
  setting: string | undefined
  /** Absolute. */
  path: string
  /** Whether it has husky's stubs, each of which runs the script of its name one folder up. */
  isHusky: boolean
  /** Whether git goes through the relay in this checkout. */
  isRelayed: boolean
}

const relayFolder = ({ commonDir }: Checkout): string => join(commonDir, RELAY_FOLDER)

export async function hookFolder(checkout: Checkout): Promise<HookFolder> {
  const ask = async (...flags: string[]): Promise<string | undefined> =>
    (await checkout.git.attempt('config', ...flags, '--path', 'core.hooksPath')).stdout.trimEnd() || undefined
  const inForce = await ask()
  const isOurs = inForce !== undefined && basename(inForce) === RELAY_FOLDER
  const setting = isOurs ? await ask('--no-includes') : inForce
  const path = setting === undefined ? join(checkout.commonDir, 'hooks') : resolve(checkout.top, setting)
  return { setting, path, isHusky: basename(path) === '_', isRelayed: isOurs && fs.existsSync(inForce) }
}

export const isExecutable = (file: string): boolean =>
  attempt(() => {
    fs.accessSync(file, fs.constants.X_OK)
    return fs.statSync(file).isFile()
  }) ?? false

/** The content of a file, or nothing if it cannot be read. */
export const textAt = (file: string): string => attempt(() => fs.readFileSync(file, 'utf8')) ?? ''

/** The script that git would end up running for a hook, if any. */
export function liveScript(checkout: Checkout, folder: HookFolder, name: string): string | undefined {
  const [hook, script] = [join(folder.path, name), join(dirname(folder.path), name)]
  if (!folder.isHusky) return isExecutable(hook) ? hook : undefined
  if (isExecutable(hook)) return fs.existsSync(script) ? script : undefined
  if (!folder.isRelayed) return undefined
  const ofMain = resolve(dirname(checkout.commonDir), dirname(folder.setting ?? ''), name)
  return [script, ofMain].find((file) => textAt(file).includes('agency-lint'))
}

function relayFiles(checkout: Checkout): Map<string, string> {
  // There is no way to name a path from git's own folder, so this one has to be renewed when the repository moves.
  const path = relayFolder(checkout).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')
  return new Map([
    ...HUSKY_HOOKS.map((name) => [name, RELAY] as const),
    ['config', `[core]\n\thooksPath = "${path}"\n`],
  ])
}

export async function hasRelay(checkout: Checkout): Promise<boolean> {
  const { stdout } = await checkout.git.attempt('config', '--local', '--get-all', INCLUDE.key)
  return (
    stdout.split('\n').includes(INCLUDE.value) &&
    [...relayFiles(checkout)].every(([name, text]) => textAt(join(relayFolder(checkout), name)) === text)
  )
}

export async function removeRelay(checkout: Checkout): Promise<void> {
  await checkout.git.attempt('config', '--local', '--unset-all', INCLUDE.key, RELAY_FOLDER)
  fs.rmSync(relayFolder(checkout), { recursive: true, force: true })
}

export const hasRelayFolder = (checkout: Checkout): boolean => fs.existsSync(relayFolder(checkout))

export async function installRelay(checkout: Checkout): Promise<void> {
  if (await hasRelay(checkout)) return
  const folder = relayFolder(checkout)
  try {
    fs.mkdirSync(folder, { recursive: true })
    for (const [name, text] of relayFiles(checkout)) {
      // Replaced whole, since a shell may be reading it in another work tree.
      const temporary = join(folder, `${name}.${process.pid}`)
      fs.writeFileSync(temporary, text, { mode: text === RELAY ? 0o755 : 0o644 })
      fs.renameSync(temporary, join(folder, name))
    }
  } catch (error) {
    throw new UserError(`cannot write the hooks for linked worktrees: ${messageOf(error)}`)
  }
  const { ok, cause } = await checkout.git.attempt(
    'config',
    '--local',
    '--replace-all',
    INCLUDE.key,
    INCLUDE.value,
    RELAY_FOLDER,
  )
  if (!ok) throw new UserError(`cannot change git's config: ${cause}`)
}
