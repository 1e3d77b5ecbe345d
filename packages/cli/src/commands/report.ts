import {
  demandPreset,
  quote,
  suggest,
  unique,
  UserError,
  type Report,
  type Repository,
} from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { Option } from 'commander'
import type { DefineCommand } from '../io.ts'
import { withProject, withProjectFlags, type ProjectFlags } from '../project.ts'

interface Flags extends ProjectFlags {
  format: 'markdown' | 'json'
}

export const define: DefineCommand = (command, io) => {
  withProjectFlags(command)
    .argument('<name>', 'a report of a preset that is on')
    .addOption(
      new Option('--format <name>', 'how to print it').choices(['markdown', 'json']).default('markdown'),
    )
    .action((name: string, flags: Flags) =>
      withProject(io, flags, async ({ repo }) => {
        const { json, markdown } = (await reportNamed(name, repo)).make(repo)
        io.print(`${flags.format === 'json' ? JSON.stringify(json, null, 2) : markdown.trimEnd()}\n`)
      }),
    )
}

/** The presets that are off are loaded only to say which of them has the report. */
async function reportNamed(name: string, { policy }: Repository): Promise<Report> {
  const inForce = policy.loaded.flatMap(({ preset }) => preset.reports ?? [])
  const report = inForce.find((candidate) => candidate.name === name)
  if (report) return report

  const owners = new Map<string, string>()
  for (const listing of PRESETS)
    for (const other of (await listing.load()).reports ?? []) owners.set(other.name, listing.name)
  const owner = owners.get(name)
  if (owner !== undefined) demandPreset(policy, owner, `the report ${name}`)
  throw new UserError(
    `there is no report ${quote(name)}${suggest(name, unique([...owners.keys(), ...inForce.map((other) => other.name)]))}`,
  )
}
