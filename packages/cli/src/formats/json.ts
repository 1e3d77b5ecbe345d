import type { Formatter } from './index.ts'

export const format: Formatter = ({ findings, summary }) => {
  const rows = findings.map(({ path, at, level, code, name, message, fixes }) => ({
    path,
    line: at?.line ?? null,
    column: at?.column ?? null,
    level,
    code,
    name,
    message,
    fixable: fixes.length > 0,
  }))
  return `${JSON.stringify({ findings: rows, summary }, null, 2)}\n`
}
