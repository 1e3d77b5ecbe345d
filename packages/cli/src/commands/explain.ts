import { UserError } from '@agency-lint/engine'
import type { DefineCommand } from '../io.ts'

export const define: DefineCommand = () => {
  throw new UserError('explain is not built yet')
}
