// Workflow commands, which GitHub Actions shows as annotations on a pull request.
import { escapeControls, type Finding, type Level } from '@agency-lint/engine'
import { pathFromTop, type Place } from '@agency-lint/sources'
import type { Formatter } from './index.ts'

const COMMANDS: Readonly<Record<Level, string>> = { ERROR: 'error', WARN: 'warning', INFO: 'notice' }

const escapeData = (text: string): string => escapeControls(text.replace(/[%\r\n]/g, encodeURIComponent))
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent)

function annotation({ path, at, level, code, name, message }: Finding, place: Place): string {
  const file = pathFromTop(place, path)
  const properties = Object.entries({
    file,
    ...(at && { line: at.line, col: at.column }),
    title: `${code} (${name})`,
  })
  const written = properties.map(([key, value]) => `${key}=${escapeProperty(String(value))}`)
  // The job's log shows the text alone, and is all there is once a step has too many annotations.
  const text = `${file}${at ? `:${at.line}` : ''}: ${message} [${code}]`
  return `::${COMMANDS[level]} ${written.join(',')}::${escapeData(text)}\n`
}

export const format: Formatter = ({ findings, project }) =>
  findings.map((finding) => annotation(finding, project.place)).join('')
