// The lines of `unix`, each on a file that an editor can open.
import { onFile } from '@agency-lint/engine'
import type { Formatter } from './index.ts'
import { format as unix } from './unix.ts'

export const format: Formatter = (run) =>
  unix({ ...run, findings: run.findings.map((finding) => onFile(run.project.repo, finding)) })
