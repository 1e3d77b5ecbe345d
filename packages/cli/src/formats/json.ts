import { toRecord } from '@agency-lint/engine'
import type { Formatter } from './index.ts'

export const format: Formatter = ({ findings, summary }) =>
  `${JSON.stringify({ findings: findings.map(toRecord), summary }, null, 2)}\n`
