// Finds the root to lint, and the git checkout around it.
import { existsSync, realpathSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { CONFIG_FILES, UserError, type HashName } from '@agency-lint/engine'
import { Git, type Variables } from './git.ts'

export interface Checkout {
  /** Runs in the root, so that paths are relative to it. */
  git: Git
  top: string
  /** This work tree's own git folder, and the one that it shares with linked work trees. */
  gitDir: string
  commonDir: string
  hash: HashName
  isShallow: boolean
  /** Absent before the first commit. */
  head: string | undefined
}

export interface Place {
  /** Absolute, with symbolic links resolved. */
  root: string
  checkout: Checkout | undefined
}

export interface PlaceOptions {
  cwd: string
  variables: Variables
  /** Given by the user, and so not looked for. */
  root?: string
  /** Globs by which a folder outside git is recognised. */
  rootMarks?: readonly string[]
}

export async function findPlace({
  cwd,
  variables,
  root: given,
  rootMarks = [],
}: PlaceOptions): Promise<Place> {
  const wanted = resolve(cwd, given ?? '.')
  if (!statSync(wanted, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`there is no folder ${given ?? cwd}`)
  const start = realpathSync.native(wanted)
  const found = await findCheckout(start, variables)
  const above = foldersUp(start, found?.top)
  const configured = above.find((folder) => CONFIG_FILES.some((file) => existsSync(join(folder, file))))
  const root =
    given === undefined ? (configured ?? found?.top ?? (await recognised(above, rootMarks)) ?? start) : start
  if (!found) return { root, checkout: undefined }
  // Hooks are given relative paths, which would mean something else from any folder but the top.
  const index = variables.GIT_INDEX_FILE && resolve(found.top, variables.GIT_INDEX_FILE)
  const pinned = variables.GIT_DIR ? { GIT_DIR: found.gitDir, GIT_WORK_TREE: found.top } : {}
  return {
    root,
    checkout: { ...found, git: new Git(root, { ...variables, ...pinned, GIT_INDEX_FILE: index }) },
  }
}

async function findCheckout(
  folder: string,
  variables: Variables,
): Promise<Omit<Checkout, 'git'> | undefined> {
  // In a linked work tree git gives hooks GIT_DIR alone, and then takes any folder that they change to for the top.
  const isAmbiguous = variables.GIT_DIR !== undefined && variables.GIT_WORK_TREE === undefined
  const discovered = isAmbiguous ? await describe(folder, { ...variables, GIT_DIR: undefined }) : undefined
  return discovered ?? describe(folder, variables)
}

async function describe(folder: string, variables: Variables): Promise<Omit<Checkout, 'git'> | undefined> {
  const facts = [
    '--show-toplevel',
    '--absolute-git-dir',
    '--git-common-dir',
    '--show-object-format',
    '--is-shallow-repository',
  ]
  const { stdout, cause } = await new Git(folder, variables).attempt(
    'rev-parse',
    ...facts,
    '--quiet',
    '--verify',
    'HEAD',
  )
  const [top, gitDir, commonDir, hash, shallow, head] = stdout.split('\n')
  if (!top || !gitDir || !commonDir) {
    if (cause === 'ENOENT' || cause.startsWith('not a git repository')) return undefined
    throw new UserError(`git cannot read this repository: ${cause}`)
  }
  return {
    top: resolve(top),
    gitDir: resolve(gitDir),
    commonDir: resolve(folder, commonDir),
    hash: hash === 'sha256' ? hash : 'sha1',
    isShallow: shallow === 'true',
    head: head || undefined,
  }
}

/** `start` and each folder above it, as far as `top`. */
export function foldersUp(start: string, top?: string): string[] {
  const parent = dirname(start)
  return start === top || parent === start ? [start] : [start, ...foldersUp(parent, top)]
}

async function recognised(folders: string[], marks: readonly string[]): Promise<string | undefined> {
  const { default: glob } = await import('fast-glob')
  // A home folder has skills of its own, and is nobody's project.
  const projects = folders.filter((folder) => folder !== homedir() && folder !== dirname(folder))
  // A folder such as `.claude` has them too, but belongs to the project above it.
  const candidates = projects.filter((folder) => !basename(folder).startsWith('.'))
  return candidates.find((cwd) => glob.sync([...marks], { cwd, dot: true, suppressErrors: true }).length > 0)
}

/** A path that a user gave, in the engine's form. It starts with `..` if it lies outside the root. */
export function pathInRoot({ root }: Place, cwd: string, given: string): string {
  const absolute = resolve(cwd, given)
  const within = (path: string): string => relative(root, path).split(sep).join('/') || '.'
  return within(absolute).startsWith('..') ? within(throughLinks(absolute)) : within(absolute)
}

/** A path from the root as git and its hosts name it: from the top level. One outside the repository stays as it is. */
export function pathFromTop({ root, checkout }: Place, path: string): string {
  if (!checkout || /^~?\//.test(path)) return path
  return relative(checkout.top, join(root, path)).split(sep).join('/') || '.'
}

/** Resolves the symbolic links in as much of the path as exists. */
export function throughLinks(path: string): string {
  if (existsSync(path)) return realpathSync.native(path)
  return dirname(path) === path ? path : join(throughLinks(dirname(path)), relative(dirname(path), path))
}
