import { escapeControls, type Finding, type Level } from '@agency-lint/engine'
import type { Formatter } from './index.ts'

export const SEVERITIES: Readonly<Record<Level, string>> = { ERROR: 'error', WARN: 'warning', INFO: 'info' }

/** Editors need a position, so a finding without one is put at the start of its file. */
const lineOf = ({ path, at, level, message, code }: Finding): string =>
  escapeControls(`${path}:${at?.line ?? 1}:${at?.column ?? 1}: ${SEVERITIES[level]}: ${message} [${code}]`)

export const format: Formatter = ({ findings }) => findings.map((finding) => `${lineOf(finding)}\n`).join('')
