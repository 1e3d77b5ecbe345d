import {
  compareFindings,
  lint,
  packOf,
  type LintOptions,
  type LintResult,
  type Repository,
} from '@agency-lint/engine'
import { agencyRecords, AGENTS_FILE, wildRecords } from '@agency-lint/rules-adr'

/** A run of the `adr` pack. A file that it needs and cannot read is the `input` pack's to report, and must not pass. */
export function lintDecisions(repo: Repository, options: LintOptions): LintResult {
  const result = lint(repo, { only: (check) => packOf(check) === 'adr', ...options })
  const records = agencyRecords(repo)
  const needed = [...records, ...wildRecords(repo)].map(({ path }) => path)
  const unreadable = [...needed, ...(records.length > 0 ? [AGENTS_FILE] : [])].filter((path) =>
    repo.isUnreadable(path),
  )
  if (unreadable.length === 0) return result
  const { findings } = lint(repo, { ...options, only: (check) => packOf(check) === 'input' })
  const causes = findings.filter(({ path }) => unreadable.includes(path))
  return { ...result, findings: [...result.findings, ...causes].sort(compareFindings) }
}
