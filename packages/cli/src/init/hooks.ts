// Picks where the hooks go, so that none that is there stops running.
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { dirname, isWithin, joinPath, leavesRoot, listOf, replace, type Policy } from '@agency-lint/engine'
import { hookFolder, HUSKY_HOOKS, isExecutable, pathInRoot, type Checkout } from '@agency-lint/sources'
import { huskyFolderIn, planHusky } from './husky.ts'
import { DOCS, hookManagersIn } from './managers.ts'
import { addBlock } from './placing.ts'
import type { Plan } from './plan.ts'
import {
  earlierHook,
  isShellScript,
  postCheckout,
  rootFlag,
  shellWord,
  wantedBlocks,
  withoutComments,
  type Block,
} from './scripts.ts'
import { installed, type Site } from './site.ts'
import { hasStashingStep, withoutStashingBlock } from './stashing-block.ts'

/** Hooks that git runs in a clone and husky does not pass on. */
const BEYOND_HUSKY = ['post-index-change', 'reference-transaction', 'sendemail-validate']

/** From git's own folder. */
export const LAUNCHER = 'hooks/agency-lint'

export const LINE_ENDS = '* text=auto eol=lf\n'

export async function planHooks(plan: Plan, site: Site, checkout: Checkout, policy: Policy): Promise<void> {
  const blocks = wantedBlocks(site, policy)
  const { setting, path, isHusky } = await hookFolder(checkout)
  const folder = pathInRoot({ root: site.top, checkout }, site.top, path)
  const live = (names: readonly string[]): string[] => names.filter((name) => isExecutable(join(path, name)))
  const leaveToUser = (reason: string, file: string): void => {
    if (mayRunUs(plan.text(file), site)) return
    plan.advice.push(
      `${reason}, so no hook was written. Have ${file} run \`agency-lint${rootFlag(site)} --staged --new\`; ${DOCS}.`,
    )
  }

  const [[manager], unsupported] = [hookManagersIn(site.top), live(BEYOND_HUSKY)]
  if (setting === undefined && manager) {
    leaveToUser(`${manager.name} manages the hooks`, manager.file)
  } else if (setting === undefined && !site.hasPackage && !installed(site, 'husky')) {
    if (plan.isLink(folder)) leaveToUser(`${folder} is a symbolic link`, `${folder}/pre-commit`)
    else addToGitFolder(plan, site, checkout, policy)
  } else if (setting === undefined && unsupported.length > 0) {
    leaveToUser(`husky would switch off ${listOf(unsupported)}`, `${folder}/pre-commit`)
  } else if (setting === undefined) {
    await addToHusky(plan, site, checkout, huskyFolderIn(plan, site), [
      ...live(HUSKY_HOOKS).map(earlierHook),
      ...blocks,
    ])
  } else if (leavesRoot(folder) || isWithin(folder, '.git')) {
    leaveToUser(
      'core.hooksPath is outside the work tree, where other repositories may share it',
      `${folder}/pre-commit`,
    )
  } else if (isHusky) {
    await addToHusky(plan, site, checkout, dirname(folder), blocks)
  } else {
    const added = blocks.filter((block) => addToFolder(plan, site, folder, block))
    if (added.length > 0) keepLineEnds(plan, folder)
    adviseInstall(plan, site, ['agency-lint'])
  }
}

/** For a file in a language that is not ours to read. */
const mayRunUs = (text: string | undefined, { root }: Site): boolean =>
  text !== undefined && text.includes('agency-lint') && (root === '.' || text.includes(root))

async function addToHusky(
  plan: Plan,
  site: Site,
  checkout: Checkout,
  folder: string,
  blocks: Block[],
): Promise<void> {
  for (const block of [...blocks, postCheckout(site)]) add(plan, site, joinPath(folder, block.hook), block)
  keepLineEnds(plan, folder)
  await planHusky(plan, site, checkout, folder)
  adviseInstall(plan, site, ['agency-lint', 'husky'])
}

/** Without a package there is no install to switch hooks on, so they go where git looks by itself. */
function addToGitFolder(plan: Plan, site: Site, checkout: Checkout, policy: Policy): void {
  const [inGit, own] = [plan.inGitFolder(checkout), { ...site, hasOwnHooks: true }]
  const added = wantedBlocks(own, policy).filter((block) => addToFolder(inGit, own, 'hooks', block))
  plan.advice.push(...inGit.advice)
  if (added.length === 0) return
  // The build puts this module in dist/, beside the command.
  const command = fileURLToPath(new URL('cli.cjs', import.meta.url))
  const script = `#!/bin/sh
# Written by \`agency-lint init\`, for git clients whose PATH lacks agency-lint.
exec ${shellWord(process.execPath)} ${shellWord(command)} "$@"
`
  inGit.edit(LAUNCHER, (text) => [replace({ start: 0, end: text.length }, script)])
  inGit.makeExecutable(LAUNCHER)
  plan.advice.push("The hooks lie in git's own folder, so run `agency-lint init` once in each clone.")
}

/** Here git runs the file itself. Says whether the script could take the block. */
function addToFolder(plan: Plan, site: Site, folder: string, block: Block): boolean {
  const path = joinPath(folder, block.hook)
  const obstacle = obstacleAt(plan, site, path)
  if (obstacle === undefined) {
    plan.create(path, '#!/bin/sh\n')
    add(plan, site, path, block)
    plan.makeExecutable(path)
  } else if (!mayRunUs(plan.text(path), site)) {
    plan.advice.push(
      `${plan.nameOf(path)} ${obstacle}, so it was left alone. Have it run agency-lint${rootFlag(site)}; ${DOCS}.`,
    )
  }
  return obstacle === undefined
}

function obstacleAt(plan: Plan, { hasOwnHooks }: Site, path: string): string | undefined {
  // Other hooks, or other repositories, may share its target.
  if (plan.isLink(path)) return 'is a symbolic link'
  const script = plan.text(path) ?? ''
  if (!isShellScript(script)) return 'is no shell script'
  // That is how a clone's own hook is switched off. A committed one lacks the bit by accident, as from Windows.
  const isOff = hasOwnHooks && !plan.isExecutable(path) && withoutComments(script).trim() !== ''
  return isOff && !script.includes('agency-lint') ? 'is switched off, as it is not executable' : undefined
}

function add(plan: Plan, site: Site, path: string, block: Block): void {
  plan.edit(path, (script) => withoutStashingBlock(script, site))
  plan.edit(path, (script) => (block.isIn(script) ? [] : addBlock(script, block)))
  if (block.isLast && hasStashingStep(plan.text(path) ?? ''))
    plan.advice.push(
      `${path} still has lint-staged run \`agency-lint --fix\`, which can lose uncommitted work. Take that step out or, if it is another root's, run \`agency-lint init\` there.`,
    )
}

/** Under `core.autocrlf` a checkout would end each line of a script in a character that the shell takes literally. */
function keepLineEnds(plan: Plan, folder: string): void {
  if (folder !== '.') plan.create(joinPath(folder, '.gitattributes'), LINE_ENDS)
}

function adviseInstall(plan: Plan, site: Site, names: readonly string[]): void {
  const missing = names.filter((name) => !installed(site, name))
  // Without a package, agency-lint is installed globally, and the PATH has it.
  if (missing.length === 0 || (!site.hasPackage && !missing.includes('husky'))) return
  const where = site.packageFolder === '.' ? 'at the top level' : `in ${site.packageFolder}`
  const start = plan.text(joinPath(site.packageFolder, 'package.json')) === undefined ? 'npm init -y && ' : ''
  const command = `${start}${site.manager.add} ${missing.map((name) => (name === 'agency-lint' ? 'TARBALL-OR-GIT-URL' : name)).join(' ')}`
  plan.advice.push(
    `The hooks need ${listOf(missing)}. Run \`${command}\` ${where}, then \`agency-lint init\` again.`,
  )
}
