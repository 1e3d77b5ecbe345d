// What a move changes about which files git ignores.
import { copyFileSync, lstatSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix, resolve } from 'node:path'
import { attempt, isWithin, selfAndAncestors, unique } from '@agency-lint/engine'
import { Git } from './git.ts'
import { pathFromTop, type Checkout, type Place } from './place.ts'

interface PathChange {
  from: string
  to: string
}

export interface IgnoreChanges {
  /** Ignored before the moves, and not after. */
  exposed: PathChange[]
  /** The reverse. */
  hidden: PathChange[]
}

const RULES = '.gitignore'

function follow(path: string, moves: readonly PathChange[]): string {
  const move = moves.find(({ from }) => isWithin(path, from))
  return move ? move.to + path.slice(move.from.length) : path
}

/** Ask before the moves are made. Paths are from the root. */
export async function ignoreChanges(place: Place, moves: readonly PathChange[]): Promise<IgnoreChanges> {
  const { checkout } = place
  if (!checkout || moves.length === 0) return { exposed: [], hidden: [] }
  // Rules that come or go also bear on files that stay.
  const ruleFiles = moves
    .flatMap(({ from, to }) => [from, to])
    .filter((path) => posix.basename(path) === RULES)
  const scopes = [...moves.map(({ from }) => from), ...ruleFiles.map((path) => posix.dirname(path))]
  const list = async (...flags: string[]): Promise<PathChange[]> => {
    const pathspecs = scopes.map((path) => `:(literal)${path}`)
    const paths = await checkout.git.records(
      'ls-files',
      '-z',
      '--exclude-standard',
      ...flags,
      '--',
      ...pathspecs,
    )
    return unique(paths).map((from) => ({ from, to: follow(from, moves) }))
  }
  const [ignored, untracked, tracked] = await Promise.all([
    list('--others', '--ignored'),
    list('--others'),
    list('--cached'),
  ])
  // No rule reaches a tracked file that stays where it is.
  const visible = [
    ...untracked,
    ...tracked.filter(({ from, to }) => from !== to && isFileAt(place.root, from)),
  ]

  const fromTop = (path: string): string => pathFromTop(place, path) + (path.endsWith('/') ? '/' : '')
  const ignoredAfter = await ignoredAfterMoves(
    checkout,
    moves.map(({ from, to }) => ({ from: fromTop(from), to: fromTop(to) })),
    [...ignored, ...visible].map(({ to }) => fromTop(to)),
  )
  return {
    exposed: ignored.filter(({ to }) => !ignoredAfter.has(fromTop(to))),
    hidden: visible.filter(({ to }) => ignoredAfter.has(fromTop(to))),
  }
}

const isFileAt = (root: string, path: string): boolean =>
  attempt(() => !lstatSync(join(root, path)).isDirectory()) ?? false

/** Asks git in a temporary work tree that holds only the `.gitignore` files, each where it will be. */
async function ignoredAfterMoves(
  { git, top, gitDir }: Checkout,
  moves: readonly PathChange[],
  paths: readonly string[],
): Promise<Set<string>> {
  const back = moves.map(({ from, to }) => ({ from: to, to: from }))
  const folders = unique(['.', ...unique(paths.map((path) => posix.dirname(path))).flatMap(selfAndAncestors)])
  // A relative one is found from the real top level.
  const excludes = (await git.attempt('config', '--path', 'core.excludesFile')).stdout.trim()
  const config = excludes ? ['-c', `core.excludesFile=${resolve(top, excludes)}`] : []
  const tree = mkdtempSync(join(tmpdir(), 'agency-lint-'))
  try {
    for (const folder of folders) {
      const file = posix.join(folder, RULES)
      const source = follow(file, back)
      // Git follows no symbolic link to a file of rules.
      if (follow(source, moves) !== file || !attempt(() => lstatSync(join(top, source)).isFile())) continue
      mkdirSync(join(tree, folder), { recursive: true })
      attempt(() => copyFileSync(join(top, source), join(tree, file)))
    }
    const answer = new Git(tree, { ...git.variables, GIT_DIR: gitDir, GIT_WORK_TREE: tree }).sync(
      [...config, 'check-ignore', '--no-index', '--stdin', '-z'],
      // Without `./`, a leading colon would be pathspec magic.
      paths.map((path) => `./${path}\0`).join(''),
    )
    return new Set((answer?.toString() ?? '').split('\0').map((path) => path.slice('./'.length)))
  } finally {
    rmSync(tree, { recursive: true, force: true })
  }
}
