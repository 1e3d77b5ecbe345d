// `mv`: moves a file or folder, and what points at it follows.
import {
  basename,
  dirname,
  isWithin,
  unique,
  UserError,
  whyLocked,
  type Exists,
  type Move,
  type Repository,
} from '@agency-lint/engine'
import { markdownOf } from '../kinds.ts'
import { ownDocuments } from '../scope.ts'
import { linkChanges } from './links.ts'
import { labelChanges, swapName } from './prose.ts'
import type { Rewrite } from './rewrite.ts'
import { followPaths, valueChanges } from './values.ts'

export function planMove(repo: Repository, move: Move, exists: Exists): Rewrite {
  refuseMove(repo, move, exists)
  return planMoves(repo, [move])
}

/** For moves that are made at once, each of which has passed `refuseMove`. */
export function planMoves(repo: Repository, moves: readonly Move[]): Rewrite {
  const documents = markdownOf(repo)
  const paths = unique([...documents, ...ownDocuments(repo)]).flatMap((document) =>
    valueChanges(repo, document, followPaths(repo, document, moves)),
  )
  const frozen = paths.filter(({ document, key }) => whyLocked(repo, document.path, { type: 'rewrite', key }))
  // A record's folder goes by its name, as in an index. Any other name in a link's text may be a mere word.
  const records = moves.filter(
    ({ from }) => repo.hasFolder(from) && repo.graph.nodeAround(from)?.path === from,
  )
  const labels = records.flatMap((move) =>
    labelChanges(repo, move, swapName(basename(move.from), basename(move.to))),
  )
  return {
    moves,
    changes: [
      ...paths.filter((change) => !frozen.includes(change)),
      ...labels,
      ...linkChanges(repo, moves, labels),
    ],
    notes: [
      ...records
        .filter(({ from, to }) => basename(from) !== basename(to))
        .map(
          ({ from }) =>
            `no slug, id or edge follows ${from}; rename --rename-folder and renumber change those too`,
        ),
      ...frozen.map(
        ({ document, key = '', from }) => `${document.path} is frozen, so its ${key} still names ${from}`,
      ),
      ...documents.flatMap(({ path, problem }) =>
        problem ? `skipped ${path}: the file ${problem.message}` : [],
      ),
    ],
  }
}

export function refuseMove(repo: Repository, move: Move, exists: Exists): void {
  const { from, to } = move
  if (!exists(from)) throw new UserError(`there is no file or folder ${from}`, 3)
  if (exists(to) || repo.has(to))
    throw new UserError(`${to} exists; give the new path in full, with its name`, 3)
  if (isWithin(to, from)) throw new UserError(`${from} cannot be moved into itself`)
  refuseFrozen(repo, move)
  const submodule = [from, ...repo.filesUnder(from)].find((path) => repo.info(path)?.mode === 'submodule')
  if (submodule) throw new UserError(`${submodule} is a repository of its own; move it with git mv`)
  if ([from, to].some((path) => repo.isOpaque(dirname(path))))
    throw new UserError('nothing can be moved into or out of a submodule or a linked folder')
}

/** A frozen document stays where it is. */
export function refuseFrozen(repo: Repository, { from }: Move): void {
  for (const path of [from, ...repo.filesUnder(from)]) {
    const refusal = whyLocked(repo, path, { type: 'move' })
    if (refusal) throw new UserError(refusal, 4)
  }
}
