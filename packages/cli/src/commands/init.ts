import { escapeControls } from '@agency-lint/engine'
import { locate, type Project } from '@agency-lint/host'
import { hookFolder, installRelay } from '@agency-lint/sources'
import { Option } from 'commander'
import { planClaude } from '../init/claude.ts'
import { planConfig } from '../init/config.ts'
import { planGithub } from '../init/github.ts'
import { planGitignore } from '../init/gitignore.ts'
import { planHooks } from '../init/hooks.ts'
import { Plan } from '../init/plan.ts'
import { siteOf } from '../init/site.ts'
import { planVscode } from '../init/vscode.ts'
import type { DefineCommand, Io } from '../io.ts'
import { withLockedProject, withProject, type ProjectFlags } from '../project.ts'

interface InitFlags extends ProjectFlags {
  dryRun?: boolean
  ci?: 'github'
  vscode?: boolean
  claude?: boolean
  worktrees?: boolean
}

const DONE = { create: 'created', update: 'updated', keep: 'kept', 'set up': 'set up' }

export const define: DefineCommand = (command, io) => {
  command
    .option('--dry-run', 'say what would be done, and change nothing')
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
    .option('--root <dir>', 'work in that folder')
    .action(async (flags: InitFlags) => {
      if (flags.worktrees) return relayHooks(io, flags)
      const open = flags.dryRun ? withProject : withLockedProject
      await open(io, { ...flags, cache: false }, async (project) => {
        const plan = await planFor(project, flags)
        if (!flags.dryRun) await plan.carryOut()
        io.print(
          describe(plan, flags)
            .map((line) => `${escapeControls(line)}\n`)
            .join(''),
        )
      })
    })
}

/** Silent, and at ease outside git and without husky: it runs at every install. */
async function relayHooks(io: Io, { root }: InitFlags): Promise<void> {
  const { checkout } = await locate(io.cwd, io.variables, root)
  if (checkout && (await hookFolder(checkout)).isHusky) await installRelay(checkout)
}

async function planFor({ place, repo: { policy } }: Project, flags: InitFlags): Promise<Plan> {
  const [plan, site] = [new Plan(place), siteOf(place)]
  await planConfig(plan, site, policy)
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

function describe({ files, steps, advice }: Plan, { dryRun }: InitFlags): string[] {
  const rows = [
    ...files.map(({ action, path }) => [action, path] as const),
    ...steps.map(({ what }) => ['set up', what] as const),
  ]
  const hasChanges = files.some(({ action }) => action !== 'keep')
  const next = [
    ...advice,
    ...(hasChanges && !dryRun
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
