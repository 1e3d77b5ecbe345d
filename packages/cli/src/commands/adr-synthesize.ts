import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import {
  driftOf,
  planSynthesis,
  RUN_LOG,
  synthesize,
  type SynthesisLimits,
  type Synthesized,
} from '@agency-lint/edit/adr'
import { countOf, overlay, type Finding, type Repository } from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import {
  AGENTS_FILE,
  DEFAULT_FIDELITY_FLOOR,
  DEFAULT_TOKEN_LIMIT,
  FIDELITY_MODES,
} from '@agency-lint/rules-adr'
import { pathInRoot, asReadIn, writeAll } from '@agency-lint/sources'
import { InvalidArgumentError, Option } from 'commander'
import type { DefineCommand, Io } from '../io.ts'
import {
  wholeNumber,
  withLockedProject,
  withProject,
  withProjectFlags,
  type ProjectFlags,
} from '../project.ts'
import { reportFindings } from '../report.ts'

interface Flags extends ProjectFlags, SynthesisLimits {
  format: 'text' | 'json'
  dryRun?: boolean
  check?: boolean
}

export const define: DefineCommand = (command, io) => {
  command
    .option('--token-limit <n>', 'the most words that the block may have', wholeNumber, DEFAULT_TOKEN_LIMIT)
    .option(
      '--fidelity-floor <share>',
      'the lowest score that passes, from 0 to 1',
      share,
      DEFAULT_FIDELITY_FLOOR,
    )
    .addOption(
      new Option('--fidelity-mode <mode>', 'score the share of rules, or of records, that the block has')
        .choices(FIDELITY_MODES)
        .default(FIDELITY_MODES[0]),
    )
    .option('--dry-run', 'print the rules and write nothing')
    .addOption(new Option('--check', 'report a stale block and write nothing').conflicts('dryRun'))
    .addOption(
      new Option('--format <name>', 'how to print the result').choices(['text', 'json']).default('text'),
    )
  withProjectFlags(command).action((flags: Flags) =>
    ((flags.dryRun ?? flags.check) ? withProject : withLockedProject)(io, flags, (project) =>
      run(io, project, flags),
    ),
  )
}

function share(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text) || Number(text) > 1)
    throw new InvalidArgumentError('It must be a number from 0 to 1.')
  return Number(text)
}

async function run(io: Io, project: Project, flags: Flags): Promise<void> {
  const { place } = project
  const repo = throughLinks(project, [AGENTS_FILE, RUN_LOG])
  const synthesized = synthesize(repo, flags)
  const { obstacles, body, live, tokens, fidelity } = synthesized
  const isStopped = obstacles.length > 0
  const plan = planSynthesis(repo, synthesized, place.checkout?.head)
  const written = plan.files.size > 0 && !isStopped && !flags.dryRun && !flags.check
  if (written) writeAll(place, plan, asReadIn(repo))

  const findings = flags.check && !isStopped ? driftOf(repo) : obstacles
  if (flags.format === 'json')
    io.print(`${JSON.stringify(asJson(synthesized, findings, written, flags), null, 2)}\n`)
  else if (flags.dryRun && !isStopped) io.print(body)
  else await reportFindings(io, project, findings, flags)

  const state = isStopped
    ? 'was not changed'
    : written
      ? 'was rewritten'
      : plan.files.size > 0
        ? 'would change'
        : 'is up to date'
  io.note(
    `${countOf(live.length, 'record')} in force, ${countOf(tokens, 'token')}, fidelity ${fidelity.toFixed(4)}: ${AGENTS_FILE} ${state}.`,
  )
  io.exit(isStopped || findings.some(({ level }) => level === 'ERROR') ? 1 : 0)
}

/** `AGENTS.md` is often a symbolic link to `CLAUDE.md`. A lint enters no link, but a write goes through it. */
function throughLinks({ place, repo }: Project, paths: readonly string[]): Repository {
  const contents = paths.flatMap((path) => {
    const file = join(place.root, path)
    if (repo.info(path)?.mode !== 'symlink' || !existsSync(file)) return []
    const target = pathInRoot(place, place.root, realpathSync.native(file))
    return repo.document(target) ? [[path, repo.snapshot.read(target)] as const] : []
  })
  return contents.length > 0 ? repo.withSnapshot(overlay(repo.snapshot, Object.fromEntries(contents))) : repo
}

function asJson(
  synthesized: Synthesized,
  findings: readonly Finding[],
  written: boolean,
  { dryRun = false }: Flags,
): object {
  return {
    checked: 1,
    diagnostics: findings.map(({ path, at, level, code, message }) => ({
      path,
      line: at?.line ?? null,
      severity: level,
      code,
      message,
    })),
    errors: findings.filter(({ level }) => level === 'ERROR').length,
    warnings: findings.filter(({ level }) => level === 'WARN').length,
    fidelity: synthesized.fidelity,
    token_count: synthesized.tokens,
    written,
    dry_run: dryRun,
    contributing_adr_ids: synthesized.contributing,
    ...(dryRun && { dry_run_body: synthesized.body }),
  }
}
