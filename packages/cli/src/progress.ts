import type { Progress } from '@agency-lint/engine'
import type { Io } from './io.ts'

const QUIET_MS = 2000
const EVERY_MS = 100
const CLEAR_LINE = '\r\x1b[K'

/** On a terminal, one line that shows how far a long run is. A short run shows nothing. */
export function progressOn(
  io: Io,
  now: () => number = () => performance.now(),
): { tick: Progress; end(): void } | undefined {
  if (!io.isTerminal.stderr) return undefined
  let next = QUIET_MS
  return {
    tick(_, done, total) {
      if (now() < next) return
      next = now() + EVERY_MS
      io.printError(`${CLEAR_LINE}Checking file ${done + 1} of ${total}`)
    },
    end() {
      if (next > QUIET_MS) io.printError(CLEAR_LINE)
    },
  }
}
