import { readFileSync, realpathSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import type { FileContents } from '@agency-lint/engine'
import type { Variables } from './git.ts'

/** Reads files and folders that are named by an absolute path or from `~/`, under the path as it is spelt. */
export async function readOutside(paths: readonly string[], variables: Variables): Promise<FileContents> {
  const { default: glob } = await import('fast-glob')
  const filesAt = (spelt: string): [string, Uint8Array][] => {
    const path = spelt.startsWith('~/') ? join(variables.HOME ?? homedir(), spelt.slice(2)) : spelt
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats?.isDirectory()) return stats?.isFile() ? [[spelt, readFileSync(path)]] : []
    const names = glob.sync('**', { cwd: realpathSync(path), dot: true, followSymbolicLinks: false })
    return names.map((name) => [`${spelt}/${name}`, readFileSync(join(path, name))])
  }
  return Object.fromEntries(paths.flatMap(filesAt))
}
