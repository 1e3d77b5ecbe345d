import { fstatSync, readdirSync, statSync, watch as watchFolder, type FSWatcher } from 'node:fs'
import { join, sep } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { attempt, messageOf, UserError } from '@agency-lint/engine'
import type { Place } from './place.ts'

/** An editor's save and a checkout are each a burst of events. */
const SETTLE_MS = 100
const NEVER_ENTERED = ['.git', 'node_modules']
/** What changes in git's own folder when something is staged or committed. */
const GIT_FILES = ['index', 'HEAD', 'MERGE_HEAD']

/** Calls `action` now, and again after every change to the files, the index or HEAD, until the process ends. */
export async function onEveryChange(place: Place, action: () => Promise<void>): Promise<never> {
  for (;;) {
    // Set up first, so that a change during the action is not missed, and anew each time, as folders come and go.
    const changes = await watchForChange(place)
    await action()
    await changes.first
    await sleep(SETTLE_MS)
    changes.close()
  }
}

/** There the system watches a whole tree at once, and on Windows a folder with a watcher of its own cannot be renamed. */
const WATCHES_TREES = ['win32', 'darwin'].includes(process.platform)

/** Elsewhere one watcher a folder: a recursive one would take in node_modules and every build folder. */
async function watchForChange({ root, checkout }: Place): Promise<{ first: Promise<void>; close(): void }> {
  if (!statSync(root, { throwIfNoEntry: false })) throw new UserError(`${root} is gone`)
  const listed = await checkout?.git.records(
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  )
  const ignored = new Set(listed?.map((path) => join(root, path.replace(/\/$/, ''))))
  let signal = (): void => undefined
  const first = new Promise<void>((resolve) => (signal = resolve))
  const watchers: FSWatcher[] = []
  const close = (): void => watchers.forEach((watcher) => watcher.close())

  /** Gives the folders in it. */
  const add = (folder: string, matters: (name: string) => boolean, recursive = false): string[] => {
    try {
      const watcher = watchFolder(folder, { recursive }, (_, name) => {
        if (name === null || matters(name)) signal()
      })
      watchers.push(watcher.on('error', signal))
      return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
        entry.isDirectory() ? entry.name : [],
      )
    } catch (error) {
      if (['ENOENT', 'ENOTDIR', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) return []
      close()
      throw new UserError(`cannot watch ${folder}: ${messageOf(error)}`)
    }
  }
  /** `name` may have several steps. */
  const isLinted = (folder: string, name: string): boolean =>
    name
      .split(sep)
      .every(
        (step, depth, steps) =>
          !NEVER_ENTERED.includes(step) && !ignored.has(join(folder, ...steps.slice(0, depth + 1))),
      )
  const addTree = (folder: string): void => {
    const inside = add(
      folder,
      (name) => isLinted(folder, name) && !isOwnOutput(join(folder, name)),
      WATCHES_TREES,
    )
    for (const name of WATCHES_TREES ? [] : inside) if (isLinted(folder, name)) addTree(join(folder, name))
  }
  addTree(root)
  for (const folder of checkout ? [checkout.gitDir, join(checkout.gitDir, 'logs')] : [])
    add(folder, (name) => GIT_FILES.includes(name))
  return { first, close }
}

/** With `> log.txt` each run would set off the next. */
const isOwnOutput = (file: string): boolean =>
  attempt(() => {
    const { dev, ino } = statSync(file)
    return [fstatSync(1), fstatSync(2)].some((output) => output.dev === dev && output.ino === ino)
  }) ?? false
