import { packOf, selectorsOf, suggest, unique, UserError, type Check } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { waysToExcuse } from '../excusing.ts'
import { columns } from '../help.ts'
import type { DefineCommand } from '../io.ts'
import { pageOf } from '../pages.ts'
import { withProject, withProjectFlags, type ProjectFlags } from '../project.ts'

export const define: DefineCommand = (command, io) => {
  withProjectFlags(command)
    .argument('<check>', 'a code such as LINK.FILE, a name such as linkage/broken-link, or a pack')
    .action(async (wanted: string, flags: ProjectFlags) => {
      const isWanted = (check: Check): boolean =>
        selectorsOf(check).some((name) => name.toLowerCase() === wanted.toLowerCase())
      const builtIn = (await Promise.all(PRESETS.map((listing) => listing.load()))).flatMap(
        ({ checks }) => checks,
      )
      // Only a plugin's check needs the config, so a broken one does not stand in the way of the others.
      const inForce = builtIn.some(isWanted)
        ? []
        : await withProject(io, flags, ({ repo }) => repo.policy.rules.map(({ check }) => check))
      const known = unique([...builtIn, ...inForce])
      const checks = known.filter(isWanted)
      if (checks.length === 0) {
        throw new UserError(
          `there is no check ${wanted}${suggest(wanted, known.flatMap(selectorsOf)) || '; `agency-lint rules` lists them'}`,
        )
      }
      const isPack = checks.every((check) => packOf(check) === wanted.toLowerCase())
      io.print(
        isPack
          ? `${columns(checks.map(({ code, docs }) => [code, docs.summary]))}\n`
          : [...checks.map((check) => pageOf(check)), ...checks.slice(0, 1).map(waysToExcuse)].join('\n'),
      )
    })
}
