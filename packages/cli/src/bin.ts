import { main } from './main.ts'

/** Runs the command as this process. */
export async function run(): Promise<void> {
  // A reader such as `head` may leave early. The exit code is still the run's own.
  const open = (stream: NodeJS.WriteStream): NodeJS.WriteStream =>
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') process.exitCode = 2
    })
  const [stdout, stderr] = [open(process.stdout), open(process.stderr)]

  // Not `process.exit`, which would cut off output that a slow reader has yet to take.
  process.exitCode = await main(process.argv.slice(2), {
    cwd: process.cwd(),
    variables: process.env,
    print: (output) => stdout.write(output),
    printError: (output) => stderr.write(output),
    readInput: async () => (await import('node:stream/consumers')).buffer(process.stdin),
    isTerminal: { stdout: stdout.isTTY, stderr: stderr.isTTY },
  })
}
