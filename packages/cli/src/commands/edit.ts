import { UserError } from '@agency-lint/engine'
import type { DefineCommand } from '../io.ts'

export const define: DefineCommand = () => {
  throw new UserError('edit is not built yet')
}
