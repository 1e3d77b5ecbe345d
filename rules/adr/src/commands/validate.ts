import {
  compareFindings,
  lint,
  packOf,
  type Command,
  type LintOptions,
  type LintResult,
  type Repository,
} from '@agency-lint/engine'
import { AGENTS_FILE } from '../agency/block.ts'
import { agencyRecords } from '../agency/records.ts'
import { standaloneRecords } from '../standalone/records.ts'

export const validateCommand: Command<{ new?: boolean }> = {
  sub: { name: 'validate', description: 'Lint the decision records alone' },
  arguments: [['[path...]', 'report only on these files and folders; all records are always read']],
  options: [
    { flags: '--staged', description: "git's index instead of the work tree" },
    { flags: '--since <ref>', description: 'against the merge base with that revision instead of HEAD' },
    { flags: '--new', description: 'report only findings that the base revision does not have' },
    { flags: '--scope <name>', choices: ['decisions'] },
    'project',
    'report',
  ],
  run: ({ repo, args, flags, pathsToReport }) => ({
    findings: lintDecisions(repo, { paths: pathsToReport(args), onlyNew: flags.new }),
  }),
}

/** A run of the `adr` pack. A file that it needs and cannot read is the `input` pack's to report, and must not pass. */
export function lintDecisions(repo: Repository, options: LintOptions): LintResult {
  const result = lint(repo, { only: (check) => packOf(check) === 'adr', ...options })
  const records = agencyRecords(repo)
  const needed = [...records, ...standaloneRecords(repo)].map(({ path }) => path)
  const unreadable = [...needed, ...(records.length > 0 ? [AGENTS_FILE] : [])].filter((path) =>
    repo.isUnreadable(path),
  )
  if (unreadable.length === 0) return result
  const { findings } = lint(repo, { ...options, only: (check) => packOf(check) === 'input' })
  const causes = findings.filter(({ path }) => unreadable.includes(path))
  return { ...result, findings: [...result.findings, ...causes].sort(compareFindings) }
}
