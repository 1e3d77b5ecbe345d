import { createHash, randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '@agency-lint/engine'
import type { Place } from './place.ts'

const PATIENCE_MS = 60_000

/** Where locks and half-written files go: never the work tree. */
export const scratchFolder = ({ root, checkout }: Place): string =>
  checkout
    ? join(checkout.gitDir, 'agency-lint')
    : join(tmpdir(), `agency-lint-${createHash('sha1').update(root).digest('hex').slice(0, 16)}`)

/**
 * Runs `action` while no other command may write in this work tree. Hold it from reading to writing.
 *
 * The lock is a folder with one file, named after its holder. A folder can be renamed onto an empty one but not
 * onto a full one, and a dead holder's file is removed by name, so two waiters can never both take over.
 */
export async function withLock<Result>(place: Place, action: () => Promise<Result>): Promise<Result> {
  const lock = join(scratchFolder(place), 'lock')
  const holder = `${process.pid}.${randomUUID()}`
  const bid = `${lock}.${holder}`
  try {
    mkdirSync(bid, { recursive: true })
    writeFileSync(join(bid, holder), '')
  } catch (error) {
    throw new UserError(`cannot take the write lock: ${(error as Error).message}`)
  }

  const deadline = Date.now() + PATIENCE_MS
  while (!succeeds(() => renameSync(bid, lock))) {
    if (Date.now() > deadline) {
      rmSync(bid, { recursive: true })
      throw new UserError(
        `another agency-lint has been writing for over a minute; if none runs, delete ${lock}`,
      )
    }
    succeeds(() => {
      for (const other of readdirSync(lock).filter((name) => !isAlive(parseInt(name))))
        rmSync(join(lock, other))
      rmdirSync(lock)
    })
    await sleep(10 + Math.random() * 20)
  }
  try {
    return await action()
  } finally {
    rmSync(join(lock, holder), { force: true })
    succeeds(() => rmdirSync(lock))
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function succeeds(action: () => void): boolean {
  try {
    action()
    return true
  } catch {
    return false
  }
}
