// What the repository's own `.gitignore` files say. Unlike git's answer, that is the same in every clone, and costs no process.
import type { Ignore } from 'ignore'
import { gitignore } from '../libraries.ts'
import { memoize } from '../util/memo.ts'
import { dirname, joinPath, selfAndAncestors } from '../util/paths.ts'
import type { Document } from './document.ts'
import type { FileTree } from './file-tree.ts'
import { defineQuery } from './query.ts'

const TEXT = defineQuery('gitignore', ({ text }) => text)

const rulesIn = memoize((file: Document): Ignore =>
  gitignore()({ ignorecase: false, allowRelativePaths: true }).add(file.read(TEXT)),
)

/** The nearest file with a rule for it decides. A folder is given with a final slash. */
function isExcluded(path: string, tree: FileTree): boolean {
  for (const folder of [...selfAndAncestors(dirname(joinPath(path))), '.']) {
    const file = tree.document(joinPath(folder, '.gitignore'))
    const verdict = file && rulesIn(file).test(folder === '.' ? path : path.slice(folder.length + 1))
    if (verdict && (verdict.ignored || verdict.unignored)) return verdict.ignored
  }
  return false
}

/** Whether a file at `path` would be ignored. Nothing brings back a file in an ignored folder. */
export const isGitignored = (path: string, tree: FileTree): boolean =>
  selfAndAncestors(path).some((step) => isExcluded(step === path ? step : `${step}/`, tree))
