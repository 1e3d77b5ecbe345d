import { planSection, type SectionOperation } from '@agency-lint/edit'
import { decode, lookUp, UserError, withNewlines } from '@agency-lint/engine'
import { Option } from 'commander'
import { countFromOne, onlyOne, splitPair, usesOf, withPairs } from '../arguments.ts'
import { changeFile } from '../editing.ts'
import type { DefineCommand, Io } from '../io.ts'
import { OPT_INS, withProjectFlags, type ProjectFlags } from '../project.ts'

/** Each operation, and the flags that must come with it. */
const COMPANIONS: Readonly<Record<string, readonly string[]>> = {
  replace: ['from-stdin'],
  'append-to': ['text'],
  'append-list-item': [],
  'check-task': [],
  'insert-after': ['new-heading', 'from-stdin'],
  'insert-before': ['new-heading', 'from-stdin'],
  delete: [],
  rename: [],
}

interface SectionFlags extends ProjectFlags {
  nth?: number
  anchor?: string
  text?: string
  newHeading?: string
}

export const define: DefineCommand = (command, io) => {
  const operations = usesOf(command, Object.keys(COMPANIONS))
  const companions = usesOf(command, ['from-stdin', 'text', 'new-heading'])
  withPairs(command)
    .argument('<path>', 'the file to change')
    .optionsGroup('Operations (exactly one):')
    .option('--replace <name>', "replace a section's content; with --from-stdin")
    .option('--append-to <name>', 'add a paragraph; with --text')
    .option('--append-list-item <name> <item>', 'add an item to its last list')
    .option('--check-task <name> <text>', 'tick each box whose item contains the text')
    .option('--insert-after <name>', 'add a section after it; with --new-heading and --from-stdin')
    .option('--insert-before <name>', 'the same, before it')
    .option('--delete <name>', 'remove it')
    .option('--rename <old> <new>', 'change its heading')
    .optionsGroup('Options:')
    .option('--from-stdin', 'take the text from standard input')
    .option('--text <text>', 'the text to append')
    .option('--new-heading <text>', 'the heading of the new section')
    .option('--nth <n>', 'which of several sections of that name, from 1', countFromOne)
    .addOption(new Option('--anchor <id>', 'the one below that anchor line').conflicts('nth'))
  withProjectFlags(command).action(async (given: string, flags: SectionFlags) => {
    const { name: flag, value } = onlyOne(operations, Object.keys(COMPANIONS))
    const needed = lookUp(COMPANIONS, flag) ?? []
    const missing = needed.find((companion) => !companions.some(({ name }) => name === companion))
    const stray = companions.find(({ name }) => !needed.includes(name))
    if (missing !== undefined) throw new UserError(`--${flag} needs --${missing}`)
    if (stray) throw new UserError(`--${stray.name} does not go with --${flag}`)

    const [name, second] = splitPair(value)
    // Read before the lock is taken, so that a slow writer holds up no other command.
    const operation = await operationOf(io, flag, second, flags)
    const { nth, anchor } = flags
    await changeFile(io, { ...flags, optIns: OPT_INS }, given, (repo, document) =>
      planSection(repo, document, { name, nth, anchor }, operation),
    )
  })
}

async function operationOf(
  io: Io,
  flag: string,
  second: string,
  flags: SectionFlags,
): Promise<SectionOperation> {
  switch (flag) {
    case 'replace':
      return { type: flag, text: await standardInput(io) }
    case 'append-to':
      return { type: 'append', text: filled(flags.text, '--text') }
    case 'append-list-item':
      return { type: 'append-item', text: filled(second, 'the item') }
    case 'check-task':
      return { type: 'check', match: filled(second, 'the text') }
    case 'insert-after':
    case 'insert-before':
      return { type: flag, heading: heading(flags.newHeading), text: await standardInput(io) }
    case 'rename':
      return { type: flag, heading: heading(second) }
    default:
      return { type: 'delete' }
  }
}

function filled(text: string | undefined, what: string): string {
  if (text === undefined || text.trim() === '') throw new UserError(`${what} cannot be empty`)
  return withNewlines(text)
}

function heading(given?: string): string {
  const text = filled(given, 'a heading').trim()
  if (text.includes('\n')) throw new UserError('a heading must be one line')
  if (/^#{1,6}\s/.test(text)) throw new UserError('give the heading without its # marks')
  return text
}

async function standardInput(io: Io): Promise<string> {
  const decoded = decode(await io.readInput())
  if (!decoded) throw new UserError('standard input is binary, or in an encoding that is not marked')
  return withNewlines(decoded.raw)
}
