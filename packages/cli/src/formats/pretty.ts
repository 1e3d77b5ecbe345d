import {
  countOf,
  escapeControls,
  groupBy,
  someOf,
  unique,
  type Finding,
  type Repository,
} from '@agency-lint/engine'
import picocolors from 'picocolors'
import type { Io } from '../io.ts'
import { frameOf } from './frame.ts'
import type { Formatter } from './index.ts'
import { SEVERITIES } from './unix.ts'

type Colors = ReturnType<typeof picocolors.createColors>

const HUES = { ERROR: 'red', WARN: 'yellow', INFO: 'cyan' } as const

/** From this many files on, a code's warnings are shown by one example. */
const FOLD_FROM = 5

function wantsColor({ variables: { NO_COLOR, FORCE_COLOR, TERM }, isTerminal }: Io): boolean {
  if (NO_COLOR) return false
  return FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal.stdout && TERM !== 'dumb'
}

function block(finding: Finding, repo: Repository, colors: Colors, footnotes: string[] = []): string {
  const { path, at, level, code, name, message, fixes, concealed } = finding
  const hue = colors[HUES[level]]
  const margin = ' '.repeat(String(at?.line ?? 1).length)
  const text = at && !concealed ? repo.document(path)?.text : undefined
  const frame = at && text ? frameOf(text, at) : undefined
  const lines = [
    `${hue(colors.bold(`${SEVERITIES[level]} ${escapeControls(code)}`))}: ${escapeControls(message)} ${colors.dim(`(${name})`)}`,
    `${margin}${colors.dim('-->')} ${escapeControls(path)}${at ? `:${at.line}:${at.column}` : ''}`,
    ...(at && frame
      ? [`${colors.dim(`${at.line} |`)} ${frame.source}`, `${colors.dim(`${margin} |`)} ${hue(frame.mark)}`]
      : []),
    // A fix's title may quote the file.
    ...fixes.map(
      ({ title }) =>
        `${margin} ${colors.dim('=')} ${concealed ? '--fix corrects it' : `--fix would ${escapeControls(title)}`}`,
    ),
    ...footnotes.map((note) => `${margin} ${colors.dim('=')} ${escapeControls(note)}`),
  ]
  return `${lines.join('\n')}\n\n`
}

/** What stands for the rest of a group below its first finding. */
function foldNote(group: readonly Finding[]): string {
  const paths = unique(group.slice(1).map(({ path }) => path))
  return `and ${group.length - 1} more like it, in ${someOf(paths, 2)}; --format text lists them`
}

/** Errors come last, where a terminal leaves the reader, and are never folded. */
export const format: Formatter = ({ findings, project: { repo }, io }) => {
  const colors = picocolors.createColors(wantsColor(io))
  const errors = findings.filter(({ level }) => level === 'ERROR')
  const others = findings.filter(({ level }) => level !== 'ERROR')
  const repeated = [...groupBy(others, ({ level, code }) => `${level} ${code}`).values()]
    .filter((group) => new Set(group.map(({ path }) => path)).size >= FOLD_FROM)
    .sort((a, b) => b.length - a.length)
  const folded = new Set(repeated.flat())
  const banner = colors.inverse(colors.red(colors.bold(`==== ${countOf(errors.length, 'error')} ====`)))
  return [
    ...repeated.flatMap((group) => (group[0] ? block(group[0], repo, colors, [foldNote(group)]) : [])),
    ...others.filter((finding) => !folded.has(finding)).map((finding) => block(finding, repo, colors)),
    ...(errors.length > 0 && others.length > 0 ? [`${banner}\n\n`] : []),
    ...errors.map((finding) => block(finding, repo, colors)),
  ].join('')
}
