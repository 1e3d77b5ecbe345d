// `init --remove`: takes out what `init` put in, where that stands as it was written. The config stays.
import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, CONFIG_FILES, dirname, isWithin, joinPath, leavesRoot, listOf } from '@agency-lint/engine'
import { cacheFolders } from '@agency-lint/host'
import {
  hasRelayFolder,
  hookFolder,
  HUSKY_HOOKS,
  pathInRoot,
  removeRelay,
  type Checkout,
  type Place,
} from '@agency-lint/sources'
import { planClaudeRemoval } from './claude.ts'
import { SCHEMA_FILE } from './config-schema.ts'
import { LAUNCHER, LINE_ENDS } from './hooks.ts'
import { broughtHusky, huskyFolderIn, manifestOf, planPrepareRemoval } from './husky.ts'
import { hookManagersIn } from './managers.ts'
import { outerConfigs } from './outer-config.ts'
import { withoutSubshell, withoutText } from './placing.ts'
import { Plan } from './plan.ts'
import { blocksFor, earlierHook, postCheckout, withoutComments, type Block } from './scripts.ts'
import { siteOf, type Site } from './site.ts'
import { withoutStashingBlock } from './stashing-block.ts'

export async function planRemoval(place: Place): Promise<Plan> {
  const [plan, site] = [new Plan(place), siteOf(place)]
  planClaudeRemoval(plan, site)
  const scripts = place.checkout ? await planHookRemoval(plan, site, place.checkout) : []

  const workflows = attempt(() => readdirSync(join(site.top, '.github/workflows'))) ?? []
  const left = [
    ...scripts,
    ...[
      ...hookManagersIn(site.top).map(({ file }) => file),
      ...workflows.filter((name) => /\.ya?ml$/.test(name)).map((name) => `.github/workflows/${name}`),
      ...['.vscode/tasks.json', '.claude/settings.json'].map((path) => joinPath(site.root, path)),
    ].filter((path) => runsUs(plan, path)),
  ]
  if (left.length > 0)
    plan.advice.push(
      `agency-lint is still run by ${listOf(left)}. Take it out there${scripts.length > 0 ? ', and run this again,' : ''} before you uninstall it.`,
    )
  const kept = [...CONFIG_FILES, SCHEMA_FILE]
    .map((name) => joinPath(site.root, name))
    .filter((path) => existsSync(join(site.top, path)))
  if (kept.length > 0)
    plan.advice.push(
      `Kept ${listOf(kept)}. Delete ${kept.length > 1 ? 'them' : 'it'} if you stop using agency-lint.`,
    )
  for (const { config, folder, isIgnored } of outerConfigs(plan, site))
    if (isIgnored) plan.advice.push(`${config.path} ignores ${folder}. Take that out to check it from there.`)
  return plan
}

const runsUs = (plan: Plan, path: string): boolean =>
  withoutComments(plan.text(path) ?? '').includes('agency-lint')

/** Gives the scripts that run agency-lint all the same: for another root, or in lines that someone has changed or added. */
async function planHookRemoval(plan: Plan, site: Site, checkout: Checkout): Promise<string[]> {
  const { path, isHusky } = await hookFolder(checkout)
  const inForce = pathInRoot({ root: site.top, checkout }, site.top, path)
  const isInWorkTree = !leavesRoot(inForce) && !isWithin(inForce, '.git')
  const folder = isInWorkTree ? (isHusky ? dirname(inForce) : inForce) : huskyFolderIn(plan, site)
  const inGit = plan.inGitFolder(checkout)

  const gates = blocksFor(site, () => true)
  takeOut(plan, site, folder, gates)
  takeOut(inGit, site, 'hooks', gates)
  const stillRunning = (hooks: readonly string[]): string[] => [
    ...scriptsRunningUs(plan, folder, hooks),
    ...scriptsRunningUs(inGit, 'hooks', hooks),
  ]
  // Such a script needs the rest of the set-up. Our own post-checkout is a part of that rest.
  const left = stillRunning(HUSKY_HOOKS.filter((hook) => hook !== 'post-checkout'))
  if (left.length > 0) return left

  if (inGit.text(LAUNCHER) !== undefined) inGit.delete(LAUNCHER)
  takeOut(plan, site, folder, [postCheckout(site)])
  planHuskyRemoval(plan, site, checkout, folder)
  const remove = (what: string, take: () => Promise<void> | void): void =>
    void plan.steps.push({ what, isRemoval: true, take })
  if (hasRelayFolder(checkout)) remove('the hooks of linked worktrees', () => removeRelay(checkout))
  const caches = cacheFolders(checkout).filter(existsSync)
  if (caches.length > 0)
    remove('the cache', () => caches.forEach((one) => rmSync(one, { recursive: true, force: true })))
  return stillRunning(['post-checkout'])
}

const scriptsRunningUs = (plan: Plan, folder: string, hooks: readonly string[]): string[] =>
  hooks.map((hook) => joinPath(folder, hook)).flatMap((path) => (runsUs(plan, path) ? plan.nameOf(path) : []))

/** A script that is left empty goes too. */
function takeOut(plan: Plan, site: Site, folder: string, blocks: readonly Block[]): void {
  for (const { hook, text, formerText = text } of blocks) {
    const path = joinPath(folder, hook)
    const before = plan.text(path)
    if (!before?.includes('agency-lint') && !before?.includes(text)) continue
    plan.edit(path, (script) => withoutStashingBlock(script, site))
    for (const one of [text, formerText]) plan.edit(path, (script) => withoutText(script, one))
    plan.edit(path, withoutSubshell)
    if (isEmpty(plan.text(path) ?? '')) plan.delete(path)
  }
}

const isEmpty = (script: string): boolean => script.replace(/^#!.*/, '').trim() === ''

/** husky goes only if `init` brought it, and the team has given it no script of its own since. */
function planHuskyRemoval(plan: Plan, site: Site, checkout: Checkout, folder: string): void {
  const manifest = manifestOf(plan, site)
  const relays = HUSKY_HOOKS.map(earlierHook)
  const isUsed = relays.some(
    ({ hook, text }) => !isEmpty((plan.text(joinPath(folder, hook)) ?? '').replace(text, '')),
  )
  const attributes = joinPath(folder, '.gitattributes')
  if (!isUsed && plan.text(attributes) === LINE_ENDS) plan.delete(attributes)
  if (!isUsed && broughtHusky(manifest)) {
    takeOut(plan, site, folder, relays)
    if (manifest?.get('devDependencies', 'husky') !== undefined)
      plan.advice.push('No hook needs husky now, so you can uninstall it along with agency-lint.')
    plan.steps.push({
      what: "husky's core.hooksPath, and its stubs",
      isRemoval: true,
      async take() {
        await checkout.git.attempt('config', '--local', '--unset', 'core.hooksPath', '/_$')
        rmSync(join(site.top, folder, '_'), { recursive: true, force: true })
        attempt(() => rmdirSync(join(site.top, folder)))
      },
    })
  }
  if (manifest) planPrepareRemoval(manifest, isUsed)
}
