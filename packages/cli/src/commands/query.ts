import { parseSelectors, query } from '@agency-lint/edit'
import { escapeControls } from '@agency-lint/engine'
import { Option } from 'commander'
import { wholeNumber } from '../arguments.ts'
import { columns } from '../help.ts'
import type { DefineCommand } from '../io.ts'
import { withProject, withProjectFlags, type ProjectFlags } from '../project.ts'
import { documentsInScope, noteEmptyScope, withScopeFlag, type ScopeFlags } from '../scope.ts'

interface QueryFlags extends ProjectFlags, ScopeFlags {
  limit?: number
  format: 'paths' | 'text' | 'json'
}

const SELECTORS = [
  ['K=V', 'the value of K, or an item of it, is V; a.b is a nested key'],
  ['has-key=K', 'K is present'],
  ['missing-key=K', 'K is required, and absent'],
  ['refers-to=S', 'S is an item of a list, or the value of a link key'],
  ['referenced-by=S', 'a file with the slug or id S refers to it'],
  ['stale-since=Nd', 'updated is N or more days ago'],
] as const

export const define: DefineCommand = (command, io) => {
  withScopeFlag(command)
    .argument('<selectors>', 'separated by commas; all must match')
    .option('--limit <n>', 'print only the first n; 0 prints all', wholeNumber)
    .addOption(
      new Option('--format <name>', 'how to print matches')
        .choices(['paths', 'text', 'json'])
        .default('paths'),
    )
    .addHelpText('after', `\nSelectors:\n${columns(SELECTORS)}`)
  withProjectFlags(command).action((written: string, flags: QueryFlags) => {
    const selectors = parseSelectors(written)
    return withProject(io, flags, (project) => {
      const all = query(project.repo, documentsInScope(io, project, flags), selectors)
      const matches = flags.limit ? all.slice(0, flags.limit) : all
      io.print(
        flags.format === 'json'
          ? `${JSON.stringify({ matches }, undefined, 2)}\n`
          : matches.map((path) => `${escapeControls(path)}\n`).join(''),
      )
      if (all.length === 0) noteEmptyScope(io, flags, 'matches')
      if (flags.limit) io.note(`showing ${matches.length} of ${all.length}`)
    })
  })
}
