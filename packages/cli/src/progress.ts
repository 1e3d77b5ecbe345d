import type { Progress } from '@agency-lint/engine'
import type { Io } from './io.ts'

const QUIET_MS = 2000
const EVERY_MS = 100
const CLEAR_LINE = '\r\x1b[K'

/** On a terminal, one line that shows what a long run is busy with. A short run shows nothing. */
export function progressOn(
  io: Io,
  now: () => number = () => performance.now(),
): { tick: Progress; end(): void } | undefined {
  if (!io.isTerminal.stderr) return undefined
  let next = QUIET_MS
  return {
    tick({ name }, judged) {
      if (now() < next) return
      next = now() + EVERY_MS
      io.printError(`${CLEAR_LINE}Checking ${name}: ${judged}`)
    },
    end() {
      if (next > QUIET_MS) io.printError(CLEAR_LINE)
    },
  }
}
