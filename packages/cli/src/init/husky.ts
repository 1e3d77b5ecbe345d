// Switches husky on in this clone, and in every other one when its dependencies are installed.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { isRecord, joinPath, relativePath, UserError } from '@agency-lint/engine'
import { hasRelay, hookFolder, installRelay, isExecutable, type Checkout } from '@agency-lint/sources'
import { JsonFile } from './json.ts'
import type { Plan } from './plan.ts'
import { installed, type Site } from './site.ts'

const DEFAULT_FOLDER = '.husky'
const RELAY_COMMAND = 'agency-lint init --worktrees'
/** husky's manual suggests the script for teams that want no hooks in CI. */
const HUSKY_CALL = /(?<![\w./-])husky(?: install)?(?: +"?([\w.][\w./-]*))?|\.husky\/install\.[cm]?js/

export function manifestOf(plan: Plan, { packageFolder }: Site): JsonFile | undefined {
  const path = joinPath(packageFolder, 'package.json')
  return plan.text(path) === undefined ? undefined : new JsonFile(plan, path)
}

function huskyCallIn(manifest: JsonFile | undefined): RegExpExecArray | undefined {
  const scripts = manifest?.get('scripts')
  const { prepare, postinstall } = isRecord(scripts) ? scripts : {}
  return (
    HUSKY_CALL.exec([prepare, postinstall].filter((script) => typeof script === 'string').join('\n')) ??
    undefined
  )
}

/** The folder that the package gives husky, from the top level. */
export const huskyFolderIn = (plan: Plan, site: Site): string =>
  joinPath(huskyCallIn(manifestOf(plan, site))?.[1] ?? DEFAULT_FOLDER)

export async function planHusky(plan: Plan, site: Site, checkout: Checkout, folder: string): Promise<void> {
  const manifest = manifestOf(plan, site)
  if (manifest) planPrepare(manifest, site, folder)

  const husky = installed(site, 'husky')
  const { isHusky, path } = await hookFolder(checkout)
  if (husky && !(isHusky && isExecutable(join(path, 'pre-commit'))))
    plan.steps.push({
      what: `husky: core.hooksPath is ${folder}/_`,
      take: () => runHusky(husky, site, checkout, folder),
    })
  if ((husky ?? isHusky) && !(await hasRelay(checkout)))
    plan.steps.push({
      what: "the hooks of linked worktrees, in git's own folder",
      take: () => installRelay(checkout),
    })
}

/** Without the dev dependencies neither tool is there, and the install must still succeed. Both sh and cmd read this. */
function planPrepare(manifest: JsonFile, { packageFolder }: Site, folder: string): void {
  const old = manifest.get('scripts', 'prepare')
  const before = typeof old === 'string' ? old.trim().replace(/;$/, '') : ''
  if (before.includes(RELAY_COMMAND)) return
  const husky = [
    ...(packageFolder === '.' ? [] : [`cd ${relativePath(packageFolder, '.')}`]),
    folder === DEFAULT_FOLDER ? 'husky' : `husky ${JSON.stringify(folder)}`,
  ]
  const added = `${[...(huskyCallIn(manifest) ? [] : husky), RELAY_COMMAND].join(' && ')} || exit 0`
  manifest.set(['scripts', 'prepare'], before === '' ? added : `${before} && (${added})`)
}

async function runHusky(husky: string, { top }: Site, checkout: Checkout, folder: string): Promise<void> {
  const { stdout, stderr } = spawnSync(process.execPath, [join(husky, 'bin.js'), folder], {
    cwd: top,
    env: { ...checkout.git.variables, HUSKY: undefined },
    encoding: 'utf8',
  })
  // husky reports a failure in words, and exits 0.
  if ((await hookFolder(checkout)).isHusky) return
  const said = `${stdout}\n${stderr}`.split('\n').find((line) => /\w{3} /.test(line))
  throw new UserError(
    `the files are written, but husky 9 did not switch the hooks on: ${said ?? 'it gave no reason'}`,
  )
}

/** Whether `init` brought husky into the `prepare` script, as opposed to finding it there. */
export const broughtHusky = (manifest: JsonFile | undefined): boolean =>
  /husky(?: "[^"]*")? && agency-lint init --worktrees/.test(String(manifest?.get('scripts', 'prepare')))

/** Undoes `planPrepare`. */
export function planPrepareRemoval(manifest: JsonFile, keepsHusky: boolean): void {
  const old = manifest.get('scripts', 'prepare')
  if (typeof old !== 'string' || !old.includes(RELAY_COMMAND)) return
  const rest =
    keepsHusky && broughtHusky(manifest)
      ? old.replace(` && ${RELAY_COMMAND}`, '')
      : old.replace(
          /(?:^| && \()(?:cd \S+ && )?(?:husky(?: "[^"]*")? && )?agency-lint init --worktrees \|\| exit 0\)?/,
          '',
        )
  if (rest !== '') manifest.set(['scripts', 'prepare'], rest)
  else
    manifest.remove(
      Object.keys(manifest.get('scripts') ?? {}).length > 1 ? ['scripts', 'prepare'] : ['scripts'],
    )
}
