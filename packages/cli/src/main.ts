import { messageOf, UserError } from '@agency-lint/engine'
import { Command, CommanderError } from 'commander'
import { COMMANDS, LINT } from './commands/index.ts'
import { ioFor, type Terminal } from './io.ts'

/** Runs one command line and gives its exit code. Nothing that goes wrong leaves as a stack trace. */
export async function main(argv: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode = 0
  const io = ioFor(terminal, (code) => (exitCode = code))
  const { listing, args } = dispatch(argv)
  try {
    const command = new Command(listing === LINT ? 'agency-lint' : `agency-lint ${listing.name}`)
      .description(listing.summary)
      .exitOverride()
      .configureOutput({
        writeOut: (text) => io.print(text),
        writeErr: (text) => io.printError(text),
        outputError: () => undefined,
      })
    const { define } = await listing.load()
    define(command, io)
    await command.parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0 && error.code !== 'commander.help')
        io.note(`agency-lint: ${error.message.replace(/^error: /, '').replace('\n(', ' (')}`)
      return error.exitCode === 0 ? 0 : 2
    }
    io.note(
      error instanceof UserError ? error.message : `agency-lint failed unexpectedly: ${messageOf(error)}`,
    )
    return error instanceof UserError ? error.exitCode : 2
  }
}

/** The first word picks the command. Only `--root` may stand before it; anything else is a lint. */
function dispatch(argv: readonly string[]): { listing: typeof LINT; args: string[] } {
  const skipped = argv[0] === '--root' ? 2 : argv[0]?.startsWith('--root=') ? 1 : 0
  const listing = COMMANDS.find(({ name }) => name === argv[skipped])
  if (!listing) return { listing: LINT, args: [...argv] }
  // It goes after any sub-command, but not after `--`, where it would be no flag.
  const rest = argv.slice(skipped + 1)
  const end = rest.includes('--') ? rest.indexOf('--') : rest.length
  return { listing, args: rest.toSpliced(end, 0, ...argv.slice(0, skipped)) }
}
