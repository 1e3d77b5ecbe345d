import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { attempt, digest, messageOf, UserError } from '@agency-lint/engine'
import type { Place } from './place.ts'

const PATIENCE_MS = 60_000
/** How the files that the holder of the lock has yet to put in place are named. */
export const STAGED_PREFIX = '.agency-lint-'

/** Where locks and half-written files go: never the work tree. */
export const scratchFolder = ({ root, checkout }: Place): string =>
  checkout ? join(checkout.gitDir, 'agency-lint') : join(tmpdir(), `agency-lint-${digest(root).slice(0, 16)}`)

/**
 * Runs `action` while no other command may write in this work tree. Hold it from reading to writing.
 *
 * The lock is a folder with one file, named after its holder. A folder can be renamed onto an empty one but not
 * onto a full one, and a dead holder's file is removed by name, so two waiters can never both take over.
 */
export async function withLock<Result>(place: Place, action: () => Promise<Result>): Promise<Result> {
  const folder = scratchFolder(place)
  const lock = join(folder, 'lock')
  const holder = `${process.pid}.${statusOf(process.pid)?.started ?? ''}.${randomUUID()}`
  const bid = `${lock}.${holder}`
  try {
    mkdirSync(bid, { recursive: true })
    writeFileSync(join(bid, holder), '')
  } catch (error) {
    throw new UserError(`cannot take the write lock: ${messageOf(error)}`)
  }

  await acquire(bid, lock)
  try {
    sweep(folder)
    return await action()
  } finally {
    rmSync(join(lock, holder), { force: true })
    attempt(() => rmdirSync(lock))
  }
}

async function acquire(bid: string, lock: string): Promise<void> {
  let wait = { holder: '', deadline: Date.now() + PATIENCE_MS }
  const take = (): true => {
    renameSync(bid, lock)
    return true
  }
  while (!attempt(take)) {
    const [holder = ''] = attempt(() => readdirSync(lock)) ?? []
    // A long queue is no reason to give up, as long as it moves.
    if (holder !== wait.holder) wait = { holder, deadline: Date.now() + PATIENCE_MS }
    if (Date.now() > wait.deadline) {
      rmSync(bid, { recursive: true, force: true })
      throw new UserError(
        `another agency-lint has been writing for over a minute; if none runs, delete ${lock}`,
      )
    }
    if (holder !== '' && !isAlive(holder)) attempt(() => rmSync(join(lock, holder)))
    attempt(() => rmdirSync(lock))
    await sleep(10 + Math.random() * 20)
  }
}

/** Removes what killed commands left behind. */
function sweep(folder: string): void {
  for (const name of readdirSync(folder)) {
    const isLitter = name.startsWith('lock.')
      ? !isAlive(name.slice('lock.'.length))
      : name.startsWith(STAGED_PREFIX)
    if (isLitter) attempt(() => rmSync(join(folder, name), { recursive: true }))
  }
}

function isAlive(holder: string): boolean {
  const [pid = '', started] = holder.split('.')
  if (!/^[1-9]\d*$/.test(pid)) return false
  // A signal still reaches a process that nobody has reaped, and a later one that was given its number.
  const status = statusOf(Number(pid))
  if (status && started) return status.state !== 'Z' && status.started === started
  try {
    return process.kill(Number(pid), 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Linux only: fields 3 and 22 of proc_pid_stat(5). The second, a name in brackets, may hold anything. */
function statusOf(pid: number): { state?: string; started?: string } | undefined {
  const line = attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8'))
  const fields = line?.slice(line.lastIndexOf(')') + 2).split(' ')
  return fields && { state: fields[0], started: fields[19] }
}
