import {
  countOf,
  overlay,
  UserError,
  wholeNumber,
  type Call,
  type Command,
  type Finding,
  type Repository,
} from '@agency-lint/engine'
import {
  AGENTS_FILE,
  DEFAULT_FIDELITY_FLOOR,
  DEFAULT_TOKEN_LIMIT,
  FIDELITY_MODES,
} from '@agency-lint/rules-adr'
import { RUN_LOG } from '../maintenance/run-log.ts'
import { driftOf, planSynthesis, synthesize, type SynthesisLimits, type Synthesized } from './synthesize.ts'

interface Flags extends SynthesisLimits {
  format: 'text' | 'json'
  dryRun?: boolean
  check?: boolean
}

const writes = ({ dryRun, check }: Flags): boolean => !dryRun && !check

export const synthesizeCommand: Command<Flags> = {
  sub: { name: 'synthesize', description: 'Write the rules of the accepted records into AGENTS.md' },
  options: [
    {
      flags: '--token-limit <n>',
      description: 'the most words that the block may have',
      parse: wholeNumber,
      default: DEFAULT_TOKEN_LIMIT,
    },
    {
      flags: '--fidelity-floor <share>',
      description: 'the lowest score that passes, from 0 to 1',
      parse: share,
      default: DEFAULT_FIDELITY_FLOOR,
    },
    {
      flags: '--fidelity-mode <mode>',
      description: 'score the share of rules, or of records, that the block has',
      choices: FIDELITY_MODES,
      default: FIDELITY_MODES[0],
    },
    { flags: '--dry-run', description: 'print the rules and write nothing' },
    { flags: '--check', description: 'report a stale block and write nothing', conflicts: 'dryRun' },
    {
      flags: '--format <name>',
      description: 'how to print the result',
      choices: ['text', 'json'],
      default: 'text',
    },
    'project',
  ],
  writes,
  run(call) {
    const { flags } = call
    const repo = throughLinks(call, [AGENTS_FILE, RUN_LOG])
    const synthesized = synthesize(repo, flags)
    const { obstacles, body, live, tokens, fidelity } = synthesized
    const isStopped = obstacles.length > 0
    const plan = planSynthesis(repo, synthesized, call.head)
    const written = plan.files.size > 0 && !isStopped && writes(flags)
    const findings = flags.check && !isStopped ? driftOf(repo) : obstacles

    const output =
      flags.format === 'json'
        ? `${JSON.stringify(asJson(synthesized, findings, written, flags), null, 2)}\n`
        : flags.dryRun && !isStopped
          ? body
          : undefined
    const state = isStopped
      ? 'was not changed'
      : written
        ? 'was rewritten'
        : plan.files.size > 0
          ? 'would change'
          : 'is up to date'
    return {
      ...(written && { plan, plannedOn: repo }),
      ...(output === undefined ? { findings } : { output }),
      notes: [
        `${countOf(live.length, 'record')} in force, ${countOf(tokens, 'token')}, fidelity ${fidelity.toFixed(4)}: ${AGENTS_FILE} ${state}.`,
      ],
      exitCode: isStopped || findings.some(({ level }) => level === 'ERROR') ? 1 : 0,
    }
  },
}

function share(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text) || Number(text) > 1)
    throw new UserError('It must be a number from 0 to 1.')
  return Number(text)
}

/** `AGENTS.md` is often a symbolic link to `CLAUDE.md`. A lint enters no link, but a write goes through it. */
function throughLinks({ repo, targetOf }: Call<Flags>, paths: readonly string[]): Repository {
  const contents = paths.flatMap((path) => {
    const target = repo.modeOf(path) === 'symlink' ? targetOf(path) : undefined
    return target && repo.document(target) ? [[path, repo.snapshot.read(target)] as const] : []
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
