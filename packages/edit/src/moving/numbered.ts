// What has a number of a series: what a preset's conventions say, or a document of a kind with numbered ids.
import {
  basename,
  labelOf,
  selfAndAncestors,
  type Move,
  type Numbered,
  type Repository,
} from '@agency-lint/engine'
import { askConventions } from '../kinds.ts'

export const numberedAt = (repo: Repository, path: string): Numbered | undefined =>
  askConventions(repo, (one) => one.numberedAt?.(path, repo)) ?? ofKind(repo, path)

/** Puts `next` where the name has `digits`, at `offset`. */
export const withNumber = (from: string, offset: number, digits: string, next: string): Move => {
  const start = from.length - basename(from).length + offset
  return { from, to: from.slice(0, start) + next + from.slice(start + digits.length) }
}

function ofKind(repo: Repository, path: string): Numbered | undefined {
  const numberIn = (id = ''): string | undefined => /^\D*(\d+)$/.exec(id)?.[1]
  const entries = [path, ...repo.filesIn(path)].flatMap((file) => repo.entriesIn(file))
  const [entry, other] = entries.filter(({ span, id }) => !span && numberIn(id) !== undefined)
  const key = entry?.kind.id
  const digits = numberIn(entry?.fields.text(key ?? ''))
  if (!entry || other || key === undefined || digits === undefined) return undefined

  const peers = repo.entries(entry.kind.name).filter(({ scope }) => scope === entry.scope)
  const highest = peers.reduce((most, { id }) => Math.max(most, Number(numberIn(id) ?? 0)), 0)
  const next = (width: number): string => String(highest + 1).padStart(width, '0')
  const moves = selfAndAncestors(entry.path).flatMap((step) => {
    const run = [...basename(step).matchAll(/\d+/g)].find(([written]) => Number(written) === Number(digits))
    const isOwn = !peers.some((peer) => peer !== entry && peer.path.startsWith(`${step}/`))
    return run && isOwn ? withNumber(step, run.index, run[0], next(run[0].length)) : []
  })
  return {
    main: entry.document,
    digits,
    next: next(digits.length),
    moves: moves.slice(0, 1),
    noun: labelOf(entry.kind),
    idKeys: [key],
    kind: entry.kind.name,
    namesakes: peers.filter((peer) => peer !== entry && peer.id === entry.id).map((peer) => peer.path),
  }
}
