import type { Finding, Level } from './finding.ts'

/** A finding as programs get it, from `--format json` and from the API. */
export interface FindingRecord {
  path: string
  line: number | null
  column: number | null
  level: Level
  code: string
  name: string
  message: string
  fixable: boolean
}

export const toRecord = ({ path, at, level, code, name, message, fixes }: Finding): FindingRecord => ({
  path,
  line: at?.line ?? null,
  column: at?.column ?? null,
  level,
  code,
  name,
  message,
  fixable: fixes.length > 0,
})
