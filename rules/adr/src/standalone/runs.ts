// Whether the folders of a log share one run of numbers, or each count from 1.
import { groupBy, unique } from '@agency-lint/engine/rules'
import type { RecordFile } from './files.ts'
import { hasNumber } from './names.ts'

/** `files` are of one series. Drafts at 0 say nothing either way. */
export function shareOneRun(files: readonly RecordFile[]): boolean {
  const numbered = files.filter(hasNumber)
  const foldersOf = (some: readonly RecordFile[]): number => unique(some.map(({ folder }) => folder)).length
  const lowest = numbered.reduce((least, { name }) => Math.min(least, Number(name.digits)), Infinity)
  const repeated = [...groupBy(numbered, ({ name }) => name.number).values()].filter(
    (namesakes) => foldersOf(namesakes) > 1,
  )
  return repeated.length < 2 && foldersOf(numbered.filter(({ name }) => Number(name.digits) === lowest)) < 2
}
