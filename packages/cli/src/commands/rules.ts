import { compareText, escapeControls, subjectCounts } from '@agency-lint/engine'
import { Option } from 'commander'
import { aligned } from '../help.ts'
import type { DefineCommand } from '../io.ts'
import { isGiven, OPT_INS, withProject, withProjectFlags, type ProjectFlags } from '../project.ts'

export const define: DefineCommand = (command, io) => {
  withProjectFlags(command)
  for (const name of ['strict', ...OPT_INS])
    command.option(`--${name}`, 'list them as a lint with this flag would run them')
  command
    .addOption(new Option('--format <name>', 'how to print them').choices(['text', 'json']).default('text'))
    .action((flags: ProjectFlags & { format: string }) =>
      withProject(io, { ...flags, optIns: OPT_INS.filter((name) => isGiven(command, name)) }, ({ repo }) => {
        const counts = subjectCounts(repo)
        const rules = repo.policy.rules
          .filter(({ check }) => counts.has(check))
          .map(({ check, tier, overrides }) => ({
            name: check.name,
            code: check.code,
            tier,
            files: counts.get(check) ?? 0,
            ...(overrides.length > 0 && { overrides: overrides.map(({ files, tier }) => ({ files, tier })) }),
          }))
          .sort((a, b) => compareText(a.name, b.name))
        const rows = [
          ['NAME', 'CODE', 'TIER', 'FILES'],
          ...rules.map(({ overrides = [], ...rule }) =>
            [
              ...Object.values(rule),
              overrides.map(({ files, tier }) => `${tier} in ${files.join(', ')}`).join('; '),
            ].map((cell) => escapeControls(String(cell))),
          ),
        ]
        io.print(
          `${flags.format === 'json' ? JSON.stringify({ rules }, null, 2) : aligned(rows).join('\n')}\n`,
        )
      }),
    )
}
