import {
  countOf,
  groupBy,
  listOf,
  toList,
  type Level,
  type LintResult,
  type Repository,
} from '@agency-lint/engine'
import { noteOnConvention } from './conventions-found.ts'
import { noteOnNestedRoots } from './nested-roots.ts'
import { territoryNotes } from './territory-notes.ts'

/** The `summary` of `--format json`, so its fields are a promise. */
export interface Summary {
  presets: string[]
  files: number
  errors: number
  warnings: number
  infos: number
  fixable: number
  waived: number
  /** Left out by `--new`. */
  old: number
  /** Whether there was a base revision for the history checks. */
  history: boolean
  /** The commonest first. */
  codes: { code: string; count: number }[]
  notes: string[]
}

/** From this many findings on, a reader wants to know where to start. */
const MANY = 20
const CODES_SHOWN = 6

export function summarise(repo: Repository, result: LintResult): Summary {
  const { findings, files, unavailable, waived, old } = result
  const count = (level: Level): number => findings.filter((finding) => finding.level === level).length
  const codes = [...groupBy(findings, ({ code }) => code)].map(([code, { length }]) => ({
    code,
    count: length,
  }))
  return {
    presets: [...repo.policy.presets.keys()],
    files,
    errors: count('ERROR'),
    warnings: count('WARN'),
    infos: count('INFO'),
    fixable: findings.filter(({ fixes }) => fixes.length > 0).length,
    waived,
    old,
    history: repo.base !== undefined,
    codes: codes.sort((a, b) => b.count - a.count),
    notes: [
      ...notesOn(repo),
      ...(result.notes ?? []),
      ...(unavailable > 0 ? [noteOnUnavailable(unavailable)] : []),
    ],
  }
}

const noteOnUnavailable = (count: number): string =>
  `Not checked: ${countOf(count, 'file')} whose content is behind a git filter, or not in this partial clone. Links to ${count === 1 ? 'it' : 'them'} still count.`

/** What would otherwise pass in silence. */
function notesOn(repo: Repository): string[] {
  const { presets, file, kinds, notes } = repo.policy
  const unmatched = Object.entries(kinds).filter(([name]) =>
    repo.kinds.some(
      (kind) => kind.isConfigured && kind.label === name && repo.documentsOf(kind).length === 0,
    ),
  )
  // Whoever has a config knows already what is governed, and would be told so on every commit.
  const isGoverned = presets.size > 0 || file.document !== undefined
  const convention = noteOnConvention(repo)
  return [
    ...notes,
    ...noteOnNestedRoots(repo),
    ...territoryNotes(repo),
    ...unmatched.map(
      ([name, { files, path }]) =>
        `The kind ${name} has no documents: nothing matches ${listOf(toList(files ?? path), 'or')}.`,
    ),
    ...convention,
    ...(isGoverned || convention.length > 0
      ? []
      : [
          `No agent instructions, skills, specs, tasks or decision records were found, so ${repo.markdown.length > 0 ? 'only links were' : 'nothing was'} checked.`,
          'Start a decision log with `agency-lint new adr --slug SLUG --summary TEXT`, or name the folder of an existing one in .adr-dir. `agency-lint init --help` lists the other presets.',
        ]),
  ]
}

interface SummaryFlags {
  new?: boolean
  quiet?: boolean
  fix?: boolean
  dryRun?: boolean
  code?: string[]
}

export function describeSummary(summary: Summary, flags: SummaryFlags): string[] {
  const { presets, files, errors, warnings, infos, fixable, waived, old, history, codes } = summary
  const counts = [
    countOf(errors, 'error'),
    countOf(warnings, 'warning'),
    ...(infos > 0 ? [countOf(infos, 'info')] : []),
  ]
  const leftOut = [...(old > 0 ? [`${old} old`] : []), ...(waived > 0 ? [`${waived} waived`] : [])]
  const isMany = errors + warnings + infos >= MANY && !flags.quiet
  const commonest = codes.slice(0, CODES_SHOWN).map(({ code, count }) => `${code} ${count}`)
  // The fixes that such a run leaves were refused, and would be again.
  const hasTriedAll = flags.fix && !flags.dryRun && !flags.code
  const lines = [
    ...summary.notes,
    `Checked ${countOf(files, 'file')} (${presets.length > 0 ? presets.join(', ') : 'no preset'}): ${counts.join(', ')}${leftOut.length > 0 ? `; ${listOf(leftOut)} not shown` : ''}.`,
    !history && 'There is no base revision, so the checks of history were skipped.',
    isMany && `Commonest: ${commonest.join(', ')}. \`agency-lint explain CODE\` says what to do.`,
    fixable > 0 && !hasTriedAll && `${fixable} can be fixed with --fix${flags.new ? ' --new' : ''}.`,
    isMany &&
      history &&
      !flags.new &&
      'To see only what your change adds, use --new (with --since REF for a branch).',
  ]
  return lines.filter((line) => line !== false)
}
