import { escapeControls, type Finding, type Repository } from '@agency-lint/engine'
import picocolors from 'picocolors'
import type { Io } from '../io.ts'
import { frameOf } from './frame.ts'
import type { Formatter } from './index.ts'
import { SEVERITIES } from './unix.ts'

type Colors = ReturnType<typeof picocolors.createColors>

const HUES = { ERROR: 'red', WARN: 'yellow', INFO: 'cyan' } as const

function wantsColor({ variables: { NO_COLOR, FORCE_COLOR, TERM }, isTerminal }: Io): boolean {
  if (NO_COLOR) return false
  return FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal.stdout && TERM !== 'dumb'
}

function block(finding: Finding, repo: Repository, colors: Colors): string {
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
        `${margin} ${colors.dim('=')} ${concealed ? '--fix mends it' : `--fix would ${escapeControls(title)}`}`,
    ),
  ]
  return `${lines.join('\n')}\n\n`
}

export const format: Formatter = ({ findings, project, io }) => {
  const colors = picocolors.createColors(wantsColor(io))
  return findings.map((finding) => block(finding, project.repo, colors)).join('')
}
