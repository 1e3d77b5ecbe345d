import { UserError } from '@agency-lint/engine'
import type { Io } from './io.ts'
import type { ProjectFlags } from './project.ts'

export const watch: (io: Io, flags: ProjectFlags, lintOnce: () => Promise<void>) => Promise<void> = () => {
  throw new UserError('--watch is not built yet')
}
