import { unique, type IgnoreRules } from '@agency-lint/engine'
import type { Git } from './git.ts'

/** Asks git about each path once. */
export function ignoreRulesOf(git: Git): IgnoreRules {
  const answers = new Map<string, boolean>()
  return {
    among(paths) {
      const open = unique(paths.filter((path) => !answers.has(path)))
      const ignored = new Set(open.length > 0 ? ignoredAmong(git, open) : [])
      for (const path of open) answers.set(path, ignored.has(path))
      return paths.filter((path) => answers.get(path))
    },
  }
}

function ignoredAmong(git: Git, paths: readonly string[]): readonly string[] {
  // Without `./`, a leading colon would be pathspec magic.
  const input = paths.map((path) => `./${path}\0`).join('')
  const output = git.sync(['check-ignore', '--no-index', '--stdin', '-z'], input, [0, 1])
  if (output) return output.toString().match(/(?<=(?:^|\0)\.\/)[^\0]+/g) ?? []
  // Git gives up at a path beyond a symbolic link, which it could not track either.
  return paths.length === 1 ? paths : paths.flatMap((path) => ignoredAmong(git, [path]))
}
