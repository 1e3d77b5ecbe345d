// What the things of a base revision are called now, so that a finding can be known by its subject after a rename.
import type { Entry } from '../model/entry.ts'
import type { Repository } from '../model/repository.ts'
import { unique } from '../util/collections.ts'
import { remember } from '../util/memo.ts'
import { basename, dirname, extension, selfAndAncestors } from '../util/paths.ts'

export interface Alias {
  name: string
  /** The file whose id was edited in place. In its own findings, that is another value and not another name. */
  notIn?: string
}

/** By the old name. A short one, such as a number, may have several. */
export type Aliases = ReadonlyMap<string, readonly Alias[]>

type Pair = [from: string, to: string]
type Follow = (path: string) => string

export function aliasesBetween(base: Repository, now: Repository, follow: Follow): Aliases {
  const aliases = new Map<string, Alias[]>()
  const add = ([from, name]: Pair, notIn?: string): void => {
    if (from === '' || name === '' || from === name) return
    const known = remember(aliases, from, () => [])
    if (!known.some((alias) => alias.name === name && alias.notIn === notIn)) known.push({ name, notIn })
  }
  const changed = base.paths.filter((path) => base.info(path)?.id !== now.info(path)?.id)
  for (const from of unique(changed.flatMap(selfAndAncestors))) {
    const to = follow(from)
    if (to === from) continue
    for (const pair of namesOf(from, to)) add(pair)
    if (!isNumberTaken(to, base, now)) for (const pair of numbersOf(stemOf(from), stemOf(to))) add(pair)
  }
  const isTaken = ({ kind, id, scope, path }: Entry): boolean =>
    now
      .entries(kind.name)
      .some(
        (other) =>
          other.id === id && other.scope === scope && other.path !== path && base.hasFile(other.path),
      )
  for (const from of changed) {
    const to = follow(from)
    for (const pair of idsOf(base.entriesIn(from), now.entriesIn(to), isTaken))
      add(pair, to === from ? to : undefined)
  }
  return aliases
}

const stemOf = (path: string): string => basename(path.slice(0, path.length - extension(path).length))
const slugOf = (path: string): string => stemOf(path).replace(/^(?:\p{L}*[-_]?\d+[-_. ]+)+/u, '')
const numberOf = (path: string): string | undefined => /\d+/.exec(basename(path))?.[0]

const namesOf = (from: string, to: string): Pair[] =>
  [(path: string) => path, basename, stemOf, slugOf].map((nameOf): Pair => [nameOf(from), nameOf(to)])

/** As written, and without leading zeros. */
function numbersOf(from: string, to: string): Pair[] {
  const [were, are] = [from.match(/\d+/g) ?? [], to.match(/\d+/g) ?? []]
  return were.flatMap((was, index): Pair[] => {
    const is = are[index] ?? was
    return [
      [was, is],
      [String(Number(was)), String(Number(is))],
    ]
  })
}

/** To take a neighbour's number is a new clash, even for what had another clash before. */
function isNumberTaken(path: string, base: Repository, now: Repository): boolean {
  const neighbours = now.hasFile(path) ? base.filesIn(dirname(path)) : base.foldersIn(dirname(path))
  const number = numberOf(path)
  return number !== undefined && neighbours.some((other) => numberOf(other) === number && now.has(other))
}

/** The changed ids of a document, as compared and as written. Rows have nothing but their ids to be followed by. */
function idsOf(were: readonly Entry[], are: readonly Entry[], isTaken: (entry: Entry) => boolean): Pair[] {
  return were.flatMap((was): Pair[] => {
    const is = are.find(({ kind, span }) => kind.name === was.kind.name && !span)
    if (was.span || was.id === undefined || is?.id === undefined || is.id === was.id) return []
    if (isTaken(is)) return []
    const written = ({ fields, kind }: Entry): string => fields.text(kind.id ?? '') ?? ''
    return [[was.id, is.id], [written(was), written(is)], ...numbersOf(written(was), written(is))]
  })
}
