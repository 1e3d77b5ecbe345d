import { compareText, escapeControls, subjectCounts } from '@agency-lint/engine'
import { Option } from 'commander'
import type { DefineCommand } from '../io.ts'
import { isGiven, OPT_INS, withProject, withProjectFlags, type ProjectFlags } from '../project.ts'

export const define: DefineCommand = (command, io) => {
  withProjectFlags(command)
  for (const name of ['strict', ...OPT_INS]) command.option(`--${name}`, 'as for a lint')
  command
    .addOption(new Option('--format <name>', 'how to print them').choices(['text', 'json']).default('text'))
    .action((flags: ProjectFlags & { format: string }) =>
      withProject(io, { ...flags, optIns: OPT_INS.filter((name) => isGiven(command, name)) }, ({ repo }) => {
        const counts = subjectCounts(repo)
        const rules = repo.policy.rules
          .filter(({ tier }) => tier !== 'off')
          .map(({ check, tier }) => ({
            name: check.name,
            code: check.code,
            tier,
            files: counts.get(check) ?? 0,
          }))
          .sort((a, b) => compareText(a.name, b.name))
        const rows = [
          ['NAME', 'CODE', 'TIER', 'FILES'],
          ...rules.map((rule) => Object.values(rule).map((cell) => escapeControls(String(cell)))),
        ]
        io.print(flags.format === 'json' ? `${JSON.stringify({ rules }, null, 2)}\n` : aligned(rows))
      }),
    )
}

function aligned(rows: string[][]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widthOf(column)))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('')
}
