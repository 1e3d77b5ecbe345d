// The end of every command that prints findings: the format, the summary and the exit code.
import type { Finding, LintResult } from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import { Option, type Command } from 'commander'
import { wholeNumber } from './arguments.ts'
import { FORMATS, type FormatName } from './formats/index.ts'
import type { Io } from './io.ts'
import { noteOnPervasive } from './pervasive.ts'
import { describeSummary, summarise, type Summary } from './summary.ts'

export interface ReportFlags {
  format: FormatName
  quiet?: boolean
  maxWarnings?: number
  exitZero?: boolean
  new?: boolean
}

export const withReportFlags = (command: Command): Command =>
  command
    .addOption(
      new Option('--format <name>', 'how to print findings').choices(Object.keys(FORMATS)).default('text'),
    )
    .option('--strict', 'make every advisory or ratchet check strict, so that its warnings are errors')
    .option('--quiet', 'print errors only')
    .option('--max-warnings <n>', 'exit 1 with more warnings than that', (text) =>
      text === '-1' ? Infinity : wholeNumber(text),
    )
    .option('--exit-zero', 'exit 0 whatever is found')

/** Prints a run's findings, and its summary on stderr. */
export async function report(
  io: Io,
  project: Project,
  result: LintResult,
  flags: ReportFlags,
): Promise<void> {
  const summary = await print(io, project, result, flags)
  for (const line of describeSummary(summary, flags)) io.note(line)
  if (!flags.quiet && !flags.new) for (const line of noteOnPervasive(result)) io.note(line)
}

/** The same without a summary, for findings that come from no lint run. */
export async function reportFindings(
  io: Io,
  project: Project,
  findings: Finding[],
  flags: ReportFlags,
): Promise<void> {
  await print(io, project, { findings, files: 0, unavailable: 0, waived: 0, old: 0 }, flags)
}

async function print(io: Io, project: Project, result: LintResult, flags: ReportFlags): Promise<Summary> {
  const summary = summarise(project.repo, result)
  const findings = flags.quiet ? result.findings.filter(({ level }) => level === 'ERROR') : result.findings
  const { format } = await FORMATS[flags.format]()
  io.print(format({ findings, summary, project, io }))

  const { maxWarnings = Infinity } = flags
  if (summary.warnings > maxWarnings)
    io.note(`Too many warnings: ${summary.warnings}, and --max-warnings allows ${maxWarnings}.`)
  io.exit(!flags.exitZero && (summary.errors > 0 || summary.warnings > maxWarnings) ? 1 : 0)
  return summary
}

/** The first finding that makes the run exit 1. */
export function firstBlocker(
  findings: readonly Finding[],
  { maxWarnings = Infinity, exitZero }: ReportFlags,
): Finding | undefined {
  if (exitZero) return undefined
  return (
    findings.find(({ level }) => level === 'ERROR') ??
    findings.filter(({ level }) => level === 'WARN')[maxWarnings]
  )
}
