import { planKeys } from '@agency-lint/edit'
import { UserError, type KeyOperation } from '@agency-lint/engine'
import { todayFrom } from '@agency-lint/host'
import { splitAssignment, splitPair, usesOf, withPairs, type Choice } from '../arguments.ts'
import { changeFile } from '../editing.ts'
import type { DefineCommand } from '../io.ts'
import { withProjectFlags, type ProjectFlags } from '../project.ts'

export const define: DefineCommand = (command, io) => {
  const uses = usesOf(command, ['set', 'unset', 'append-list', 'remove-from-list', 'bump-updated'])
  withPairs(command)
    .argument('<path>', 'the file to change')
    .optionsGroup('Operations (applied in order, all or none):')
    .option('--set <key=value>', 'set a single value; a.b is a nested key')
    .option('--unset <key>', 'remove a key')
    .option('--append-list <key> <value>', 'add an item, unless it is there')
    .option('--remove-from-list <key> <value>', 'remove every equal item')
    .option('--bump-updated', 'set updated to today')
    .optionsGroup('Options:')
  withProjectFlags(command).action((given: string, flags: ProjectFlags) => {
    const operations = uses.map((use) => operationOf(use, todayFrom(io.variables)))
    if (operations.length === 0) throw new UserError('give an operation, such as --set KEY=VALUE')
    if (operations.some(({ key }) => key.trim() === '')) throw new UserError('a key cannot be empty')
    return changeFile(io, flags, given, (repo, document) => planKeys(repo, document, operations))
  })
}

function operationOf({ name, value }: Choice, today: string): KeyOperation {
  if (name === 'bump-updated') return { type: 'set', key: 'updated', value: today }
  if (name === 'unset') return { type: 'unset', key: value }
  if (name === 'set') {
    const [key, text] = splitAssignment(value)
    return { type: 'set', key, value: text }
  }
  const [key, item] = splitPair(value)
  return { type: name === 'append-list' ? 'append' : 'remove', key, value: item }
}
