import { escapeControls, type Finding } from '@agency-lint/engine'
import type { Formatter } from './index.ts'

export const lineOf = ({ path, level, code, message, at }: Finding): string =>
  escapeControls(`${path}::${level}:${code}:${message}${at ? ` (line ${at.line})` : ''}`)

export const format: Formatter = ({ findings }) => findings.map((finding) => `${lineOf(finding)}\n`).join('')
