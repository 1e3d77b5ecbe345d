import { UserError } from '@agency-lint/engine'
import type { DefineCommand } from '../io.ts'

export const define: DefineCommand = () => {
  throw new UserError('mv is not built yet')
}
