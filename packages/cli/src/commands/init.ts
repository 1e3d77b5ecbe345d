import { rmdirSync } from 'node:fs'
import { attempt, escapeControls } from '@agency-lint/engine'
import { locate, type Project } from '@agency-lint/host'
import { hookFolder, installRelay, scratchFolder, withLock } from '@agency-lint/sources'
import { Option } from 'commander'
import { planClaude } from '../init/claude.ts'
import { planConfig } from '../init/config.ts'
import { planGithub } from '../init/github.ts'
import { planGitignore } from '../init/gitignore.ts'
import { planHooks } from '../init/hooks.ts'
import { inferOption, planInfer } from '../init/infer.ts'
import { planOuterConfigs } from '../init/outer-config.ts'
import { Plan } from '../init/plan.ts'
import { planPresets, presetOption } from '../init/preset.ts'
import { planRemoval } from '../init/removal.ts'
import { siteOf } from '../init/site.ts'
import { planVscode } from '../init/vscode.ts'
import type { DefineCommand, Io } from '../io.ts'
import { withLockedProject, withProject, withRootFlag, type ProjectFlags } from '../project.ts'

interface InitFlags extends ProjectFlags {
  dryRun?: boolean
  preset?: string[]
  infer?: string
  ci?: 'github'
  vscode?: boolean
  claude?: boolean
  worktrees?: boolean
  remove?: boolean
}

const DONE = {
  create: 'created',
  update: 'updated',
  keep: 'kept',
  delete: 'deleted',
  'set up': 'set up',
  remove: 'removed',
}

export const define: DefineCommand = (command, io) => {
  command
    .option('--dry-run', 'say what would be done, and change nothing')
    .addOption(presetOption())
    .addOption(inferOption())
    .addOption(
      new Option('--ci <service>', 'add a workflow that annotates pull requests').choices(['github']),
    )
    .option('--vscode', 'add tasks to .vscode/tasks.json')
    .option('--claude', 'add the agent hook to .claude/settings.json')
    .addOption(
      new Option(
        '--worktrees',
        "only make husky's hooks run in linked worktrees; for the prepare script",
      ).conflicts(['dryRun', 'ci', 'vscode', 'claude']),
    )
    .addOption(
      new Option('--remove', 'take out the hooks, git settings and cache; the config stays').conflicts([
        'ci',
        'vscode',
        'claude',
        'worktrees',
      ]),
    )
  withRootFlag(command).action(async (flags: InitFlags) => {
    if (flags.worktrees) return relayHooks(io, flags)
    if (flags.remove) return remove(io, flags)
    const open = flags.dryRun ? withProject : withLockedProject
    await open(io, { ...flags, also: flags.preset, cache: false }, async (project) => {
      const plan = await planFor(project, flags)
      await carryOut(io, plan, flags)
    })
  })
}

async function carryOut(io: Io, plan: Plan, flags: InitFlags): Promise<void> {
  if (!flags.dryRun) await plan.carryOut()
  for (const line of describe(plan, flags)) io.print(`${escapeControls(line)}\n`)
}

/** It opens no project, so that a broken config does not stand in the way out. */
async function remove(io: Io, flags: InitFlags): Promise<void> {
  const place = await locate(io.cwd, io.variables, flags.root)
  const act = async (): Promise<void> => carryOut(io, await planRemoval(place), flags)
  if (flags.dryRun) return act()
  await withLock(place, act)
  attempt(() => rmdirSync(scratchFolder(place)))
}

/** Silent, and at ease outside git and without husky: it runs at every install. */
async function relayHooks(io: Io, { root }: InitFlags): Promise<void> {
  const { checkout } = await locate(io.cwd, io.variables, root)
  if (checkout && (await hookFolder(checkout)).isHusky) await installRelay(checkout)
}

async function planFor({ place, repo }: Project, flags: InitFlags): Promise<Plan> {
  const { policy } = repo
  const [plan, site] = [new Plan(place), siteOf(place)]
  await planConfig(plan, site, policy)
  if (flags.infer !== undefined) {
    planInfer(plan, site, repo, flags.infer)
    return plan
  }
  planOuterConfigs(plan, site)
  await planPresets(plan, site, repo, flags.preset)
  if (place.checkout) {
    await planGitignore(plan, site, place.checkout)
    await planHooks(plan, site, place.checkout, policy)
  } else
    plan.advice.push(
      'This folder is in no git repository, so it has no hooks. Run `git init`, then `agency-lint init` again.',
    )
  if (flags.ci) planGithub(plan, site)
  if (flags.vscode) planVscode(plan, site)
  if (flags.claude) planClaude(plan, site)
  return plan
}

function describe({ files, steps, advice }: Plan, { dryRun, remove, infer }: InitFlags): string[] {
  const rows = [
    ...files.map(({ action, path }) => [action, path] as const),
    ...steps.map(({ what, isRemoval }) => [isRemoval ? 'remove' : 'set up', what] as const),
  ]
  const hasChanges = files.some(({ action, path }) => action !== 'keep' && !path.split('/').includes('.git'))
  const next = [
    ...(remove && rows.length === 0 ? ['There is nothing to remove.'] : []),
    ...advice,
    ...(hasChanges && !dryRun && !remove && infer === undefined
      ? ['Commit these files. `agency-lint doctor` says whether commits are checked.']
      : []),
  ]
  return [
    ...rows.map(
      ([action, what]) => `${dryRun ? `would ${action}`.padEnd(12) : DONE[action].padEnd(7)}  ${what}`,
    ),
    ...(next.length > 0 ? ['', ...next] : []),
  ]
}
