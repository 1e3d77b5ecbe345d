import { escapeControls } from '@agency-lint/engine'
import type { Variables } from '@agency-lint/sources'
import type { Command } from 'commander'

/** The process, as far as a command needs it. Tests hand in their own. */
export interface Terminal {
  cwd: string
  variables: Variables
  print(output: string | Uint8Array): void
  printError(output: string): void
  readInput(): Promise<Uint8Array>
  isTerminal: { stdout: boolean; stderr: boolean }
}

export interface Io extends Terminal {
  /** One line on stderr, in which users' text stays text. */
  note(line: string): void
  /** Sets the exit code. A failure is a thrown `UserError` instead. */
  exit(code: number): void
}

/** What a module in `commands/` exports as `define`: it adds its arguments, options and action to `command`. */
export type DefineCommand = (command: Command, io: Io) => void

export const ioFor = (terminal: Terminal, exit: (code: number) => void): Io => ({
  ...terminal,
  note: (line) => terminal.printError(`${escapeControls(line)}\n`),
  exit,
})
