import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Steps } from '@agency-lint/engine'
import type { Io } from './io.ts'

const QUIET_MS = 2000
const PAUSE_EVERY_MS = 30
const CLEAR_LINE = '\r\x1b[K'

/** On a terminal, one line shows how far a long run is. A short run shows nothing. */
export async function withProgress<Result>(
  io: Io,
  steps: Steps<Result>,
  now: () => number = () => process.uptime() * 1000,
): Promise<Result> {
  let [paused, isShown] = [now(), false]
  try {
    for (let next = steps.next(); ; next = steps.next()) {
      if (next.done) return next.value
      if (now() < paused + PAUSE_EVERY_MS) continue
      isShown ||= io.isTerminal.stderr && now() > QUIET_MS
      if (isShown) io.printError(`${CLEAR_LINE}Checking file ${next.value.done + 1} of ${next.value.total}`)
      // Node frees the native parser's buffers, which are three times the text, only between turns of its event loop.
      await nextTurn()
      paused = now()
    }
  } finally {
    if (isShown) io.printError(CLEAR_LINE)
  }
}
