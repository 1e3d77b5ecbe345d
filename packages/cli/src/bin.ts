import { main } from './main.ts'
import { writerTo } from './output.ts'

/** Runs the command as this process. */
export async function run(): Promise<void> {
  const args = process.argv.slice(2)
  let isOutputLost = false
  const failed =
    (name: string) =>
    ({ message }: Error): void => {
      if (isOutputLost) return
      isOutputLost = true
      printError(`agency-lint: ${name} cannot be written (${message.replace(/, [^]*/, '')})\n`)
      // The command goes on, so that no change is left half made, and whatever code it ends with is overruled.
      process.on('exit', () => (process.exitCode = 2))
      // A watch has no end of its own.
      if (args.includes('--watch')) setImmediate(() => process.exit())
    }
  const print = writerTo(process.stdout, failed('standard output'))
  const printError = writerTo(process.stderr, failed('standard error'))

  // Not `process.exit`, which would cut off output that a slow reader has yet to take.
  process.exitCode = await main(args, {
    cwd: process.cwd(),
    variables: process.env,
    print,
    printError,
    readInput: async () => (await import('node:stream/consumers')).buffer(process.stdin),
    isTerminal: { stdout: process.stdout.isTTY, stderr: process.stderr.isTTY },
  })
}
