import { groupBy } from '@agency-lint/engine'
import { COMMANDS } from './commands/index.ts'

const EXAMPLES = [
  ['agency-lint', 'lint the work tree'],
  ['agency-lint init', 'check every commit from now on'],
  ['agency-lint --staged --new', 'what this commit would add'],
  ['agency-lint --since origin/main --new', 'what this branch adds, for CI'],
  ['agency-lint --fix docs', 'apply the safe fixes below docs/'],
  ['agency-lint explain LINK.FILE', 'what a code means, and how to fix it'],
] as const

const EXCUSES = [
  ['one line', '<!-- agency-lint-disable-next-line LINK.FILE -- why -->'],
  ['some files', 'overrides: [{ files: old/**, rules: { LINK.FILE: off } }]'],
] as const

type Rows = readonly (readonly string[])[]

/** A line for each row, with each column as wide as its longest cell. */
export function aligned(rows: Rows): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  const padded = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))))
  return padded.map((cells) => cells.join('  ').trimEnd())
}

/** The same, as a help page shows them. */
export const columns = (rows: Rows): string => `  ${aligned(rows).join('\n  ')}`

/** The end of `agency-lint --help`. */
export function overview(): string {
  const width = Math.max(...COMMANDS.map(({ name }) => name.length))
  const groups = [...groupBy(COMMANDS, ({ group }) => group)].map(
    ([title, commands]) =>
      `${title}:\n${columns(commands.map(({ name, summary }) => [name.padEnd(width), summary]))}`,
  )
  return [
    '',
    ...groups,
    `Examples:\n${columns(EXAMPLES)}`,
    `To excuse a finding:\n${columns(EXCUSES)}`,
    'Exit codes: 0 no ERROR, 1 an ERROR, 2 the run failed (bad flag, config or git).',
  ]
    .join('\n\n')
    .slice(1)
}
