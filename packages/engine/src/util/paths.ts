// Every path in the engine is relative to the root, uses `/` and has no final slash. The root itself is `.`.
import { posix } from 'node:path'

export const basename = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

export function dirname(path: string): string {
  const slash = path.lastIndexOf('/')
  return slash <= 0 ? '.' : path.slice(0, slash)
}

/** With its dot, in lower case. */
export function extension(path: string): string {
  const dot = path.lastIndexOf('.')
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : ''
}

/** A path that starts or ends with `/`, or has a step that is empty, `.` or `..`. */
const UNTIDY = /(^|\/)\.{0,2}(\/|$)/

/** Joins and normalises. The result starts with `..` if it leaves the root. */
export function joinPath(...parts: string[]): string {
  const [folder = '', steps = ''] = parts
  const walked = parts.length === 2 && (folder === '.' || !UNTIDY.test(folder)) && walk(folder, steps)
  if (walked) return walked
  const path = posix.join(...parts)
  return path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path
}

/** Node would normalise the folder again for each of a repository's many thousand links. */
function walk(folder: string, steps: string): string | undefined {
  let path = folder
  for (const step of steps.split('/')) {
    if (step === '..' && path === '.') return undefined
    if (step === '..') path = dirname(path)
    else if (step !== '' && step !== '.') path = path === '.' ? step : `${path}/${step}`
  }
  return path
}

/** A path as people write one in a list (`./a/`, `/a`), in the engine's form. */
export const fromRoot = (written: string): string => joinPath('.', written)

export const relativePath = (fromFolder: string, to: string): string =>
  posix.relative(`/${fromFolder}`, `/${to}`) || '.'

export const leavesRoot = (path: string): boolean => path === '..' || path.startsWith('../')

/** Whether `path` is `folder` or lies below it. */
export const isWithin = (path: string, folder: string): boolean =>
  folder === '.' || path === folder || (path.startsWith(folder) && path[folder.length] === '/')

/** The path itself and each folder above it, nearest first, without the root. */
export function selfAndAncestors(path: string): string[] {
  const paths: string[] = []
  for (let next = path; next !== '.'; next = dirname(next)) paths.push(next)
  return paths
}
