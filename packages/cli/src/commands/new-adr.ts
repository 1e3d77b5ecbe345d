import { UserError } from '@agency-lint/engine'
import type { DefineCommand } from '../io.ts'

/** `command` is the subcommand `new adr`, as yet without any option. */
export const define: DefineCommand = (command) => {
  command.action(() => {
    throw new UserError('new adr is not built yet')
  })
}
