// A rename in the editor's explorer gets the plan of `mv`. The editor moves the files, after it has made the edits.
import { isUtf8 } from 'node:buffer'
import { byDocument, planMoves, refuseMove } from '@agency-lint/edit'
import {
  decode,
  groupBy,
  leavesRoot,
  someOf,
  UserError,
  type Document,
  type Move,
  type Repository,
} from '@agency-lint/engine'
import { existsAsSpelt, pathInRoot } from '@agency-lint/sources'
import type { FileRename, TextEdit, WorkspaceEdit } from 'vscode-languageserver'
import { editsOf } from './positions.ts'
import type { Roots } from './roots.ts'
import { entryOf, pathOf } from './uris.ts'
import type { Workspace } from './workspace.ts'

export async function repointLinks(
  roots: Roots,
  renames: readonly FileRename[],
): Promise<WorkspaceEdit | null> {
  const moves = (await Promise.all(renames.map((rename) => moveOf(roots, rename)))).flat()
  const changes: Record<string, TextEdit[]> = {}
  const notes: string[] = []
  for (const [workspace, own] of groupBy(moves, ({ workspace }) => workspace)) {
    const planned = await editsFor(workspace, own)
    for (const [path, edits] of planned.edits) changes[roots.uriOf(workspace, path)] = edits
    notes.push(...planned.notes)
  }
  if (notes.length > 0) roots.publisher.warn(someOf(notes))
  return Object.keys(changes).length > 0 ? { changes } : null
}

async function moveOf(
  roots: Roots,
  { oldUri, newUri }: FileRename,
): Promise<(Move & { workspace: Workspace })[]> {
  const [source, target] = [await roots.entryAt(oldUri), pathOf(newUri)]
  if (!source || target === undefined) return []
  const { workspace, path: from } = source
  return [{ workspace, from, to: pathInRoot(workspace.place, '.', entryOf(target)) }]
}

async function editsFor(
  workspace: Workspace,
  asked: readonly Move[],
): Promise<{ edits: [string, TextEdit[]][]; notes: string[] }> {
  // The watcher may not have told of the last change on disk yet, and edits to older text would cut in the wrong places.
  void workspace.reload()
  const { repo, failure = '' } = await workspace.view()
  if (!repo) return { edits: [], notes: [`no link is repointed: ${failure}`] }

  const notes: string[] = []
  const passes = (what: string, refusal: string | undefined): boolean => {
    if (refusal !== undefined) notes.push(`links ${what} are not repointed: ${refusal}`)
    return refusal === undefined
  }
  const moves = asked.filter((move) => passes(`to ${move.from}`, whyNotMoved(workspace, repo, move)))
  if (moves.length === 0) return { edits: [], notes }
  const plan = planMoves(repo, moves)
  const edits = byDocument(plan.changes)
    .filter(([document]) => passes(`in ${document.path}`, whyNotEdited(repo, document)))
    .map(([document, own]): [string, TextEdit[]] => [
      document.path,
      editsOf(
        document,
        own.flatMap(({ splices }) => splices),
      ),
    ])
  return { edits, notes: [...notes, ...plan.notes] }
}

function whyNotMoved({ place }: Workspace, repo: Repository, move: Move): string | undefined {
  if (leavesRoot(move.to)) return 'it leaves the repository'
  try {
    refuseMove(repo, move, (path) => existsAsSpelt(place.root, path))
    return undefined
  } catch (error) {
    if (error instanceof UserError) return error.message
    throw error
  }
}

function whyNotEdited(repo: Repository, { path, text }: Document): string | undefined {
  if (repo.info(path)?.isSparse) return 'a sparse checkout leaves it off the disk'
  // An editor reads such a file as UTF-8, and would save it with a replacement character for each byte that is not.
  const bytes = repo.snapshot.read(path)
  const isUnicode = isUtf8(bytes) || decode(bytes)?.encoding.startsWith('utf-16')
  return isUnicode && !text.includes('\ufffd')
    ? undefined
    : 'it is not in UTF-8, and saving it could lose letters'
}
