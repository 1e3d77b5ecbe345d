import type { DefineCommand } from '../io.ts'
import { define as defineAdr } from './new-adr.ts'

export const define: DefineCommand = (command, io) => {
  defineAdr(command.command('adr').description('Start a decision record'), io)
}
