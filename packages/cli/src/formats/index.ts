import type { Finding } from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import type { Io } from '../io.ts'
import type { Summary } from '../summary.ts'

/** All that goes to stdout. Each format escapes users' text in its own way. */
export type Formatter = (run: {
  findings: readonly Finding[]
  summary: Summary
  project: Project
  io: Io
}) => string

export const FORMATS = {
  text: () => import('./text.ts'),
  pretty: () => import('./pretty.ts'),
  unix: () => import('./unix.ts'),
  editor: () => import('./editor.ts'),
  json: () => import('./json.ts'),
  github: () => import('./github.ts'),
  sarif: () => import('./sarif.ts'),
} satisfies Record<string, () => Promise<{ format: Formatter }>>

export type FormatName = keyof typeof FORMATS
