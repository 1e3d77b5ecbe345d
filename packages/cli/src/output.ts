import { fstatSync, writeFileSync } from 'node:fs'
import { attempt } from '@agency-lint/engine'

/** A reader such as `head` may leave early, which is no failure. */
const READER_LEFT = ['EPIPE', 'ECONNRESET']

/** Writes to stdout or stderr, and tells `onFailure` of output that was lost. */
export function writerTo(
  stream: NodeJS.WriteStream & { fd: number },
  onFailure: (error: NodeJS.ErrnoException) => void,
): (output: string | Uint8Array) => void {
  const report = (error: NodeJS.ErrnoException): void => {
    if (!READER_LEFT.includes(error.code ?? '')) onFailure(error)
  }
  stream.on('error', report)
  const stats = attempt(() => fstatSync(stream.fd))
  const isStream = stream.isTTY || stats?.isFIFO() === true || stats?.isSocket() === true
  return (output) => {
    if (output.length === 0) return
    try {
      if (isStream) stream.write(output)
      // Node's stream for a file overlooks a write that is cut short, as on a disk that fills up.
      else writeFileSync(stream.fd, output)
      // The event comes a tick later, when the process may have ended.
      if (stream.errored) report(stream.errored)
    } catch (error) {
      report(error as NodeJS.ErrnoException)
    }
  }
}
