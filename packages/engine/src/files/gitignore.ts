// What the repository's own `.gitignore` files say. Unlike git's answer, that is the same in every clone, and costs no process.
import type { Ignore } from 'ignore'
import { gitignore } from '../libraries.ts'
import { memoize, remember } from '../util/memo.ts'
import { dirname, joinPath, selfAndAncestors } from '../util/paths.ts'
import type { Document } from './document.ts'
import type { FileTree } from './file-tree.ts'
import { defineQuery } from './query.ts'

const TEXT = defineQuery('gitignore', ({ text }) => text)

const noRules = (): Ignore => gitignore()({ ignorecase: false, allowRelativePaths: true })
const ownRules = memoize((file: Document) => noRules().add(file.read(TEXT)))
const rulesByDepth = memoize<Document, Map<number, Ignore>>(() => new Map())

/**
 * The rules for the paths that lie `depth` folders below the file. Those folders are brought back, since the library
 * would ignore all that is in an ignored one, even where a nearer file says otherwise.
 */
const rulesIn = (file: Document, depth: number): Ignore =>
  remember(rulesByDepth(file), depth, () =>
    noRules()
      .add(ownRules(file))
      .add(Array.from({ length: depth }, (_, above) => `!/${'*/'.repeat(above + 1)}`)),
  )

/** The nearest file with a rule for it decides. A folder is given with a final slash. */
function isExcluded(path: string, tree: FileTree): boolean {
  for (const [depth, folder] of [...selfAndAncestors(dirname(joinPath(path))), '.'].entries()) {
    const file = tree.document(joinPath(folder, '.gitignore'))
    const verdict = file && rulesIn(file, depth).test(folder === '.' ? path : path.slice(folder.length + 1))
    if (verdict && (verdict.ignored || verdict.unignored)) return verdict.ignored
  }
  return false
}

/** Whether a file at `path` would be ignored. Nothing brings back a file in an ignored folder. */
export const isGitignored = (path: string, tree: FileTree): boolean =>
  selfAndAncestors(path).some((step) => isExcluded(step === path ? step : `${step}/`, tree))
