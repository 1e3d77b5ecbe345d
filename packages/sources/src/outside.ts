import { readdirSync, readFileSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { UserError, wildcard, type FileContents } from '@agency-lint/engine'
import type { Variables } from './git.ts'

/**
 * Reads files that are named by an absolute path or from `~/`, under the path as it is spelt.
 * A `*` stands for any part of one name. No folder is read whole: it may hold entire work trees.
 */
export function readOutside(paths: readonly string[], variables: Variables): FileContents {
  const onDisk = (spelt: string): string =>
    /^~(\/|$)/.test(spelt) ? join(variables.HOME ?? homedir(), spelt.slice(1)) : spelt || '/'

  const expand = (folders: string[], step: string): string[] => {
    if (!step.includes('*')) return folders.map((folder) => `${folder}/${step}`)
    const matches = wildcard(step)
    return folders.flatMap((folder) =>
      (unlessAbsent(folder, () => readdirSync(onDisk(folder))) ?? [])
        .filter(matches)
        .map((name) => `${folder}/${name}`),
    )
  }

  const files = paths.flatMap((path) => {
    const [first = '', ...steps] = path.split('/')
    return steps.reduce(expand, [first])
  })
  const contents = files.flatMap((file): [string, Uint8Array][] => {
    const bytes = unlessAbsent(file, () => statSync(onDisk(file)).isFile() && readFileSync(onDisk(file)))
    return bytes ? [[file, bytes]] : []
  })
  return Object.fromEntries(contents)
}

/** Agents may be at work there, so a file can be gone by the time it is read. */
function unlessAbsent<Result>(spelt: string, read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
    throw new UserError(`${spelt}, which the settings name, cannot be read (${code})`)
  }
}
