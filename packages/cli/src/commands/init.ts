import { UserError } from '@agency-lint/engine'
import type { DefineCommand } from '../io.ts'

export const define: DefineCommand = () => {
  throw new UserError('init is not built yet')
}
