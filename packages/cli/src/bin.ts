#!/usr/bin/env node
import { buffer } from 'node:stream/consumers'
import { main } from './main.ts'

// A reader such as `head` may leave early. The exit code is still the run's own.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 2
  })
}

// Not `process.exit`, which would cut off output that a slow reader has yet to take.
process.exitCode = await main(process.argv.slice(2), {
  cwd: process.cwd(),
  variables: process.env,
  print: (output) => process.stdout.write(output),
  printError: (output) => process.stderr.write(output),
  readInput: () => buffer(process.stdin),
  isTerminal: { stdout: process.stdout.isTTY, stderr: process.stderr.isTTY },
})
