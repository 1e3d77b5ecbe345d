// What a reference leads to.
import {
  dirname,
  extension,
  groupBy,
  linkedPath,
  memoize,
  resolveUrl,
  unique,
  type Repository,
} from '@agency-lint/engine/rules'
import { hasAdrPrefix, parseName, RECORD_EXTENSION, stemOf, withoutZeros, type RecordName } from './names.ts'
import { recordOwning, standaloneRecordAt, type DecisionRecord, type Log } from './records.ts'
import { asStem, type Reference } from './references.ts'

/** What is `outside` names something that we cannot judge. A word that only looks like a name has no target. */
type Target = DecisionRecord | 'outside' | 'missing' | undefined

const catalogueOf = memoize(({ records }: Log) => ({
  byNumber: groupBy(records, ({ name }) => name.number),
  byStem: groupBy(records, ({ stem }) => stem.toLowerCase()),
  byDate: groupBy(
    records.filter(({ name }) => name.number === undefined),
    ({ name }) => dateKey(name),
  ),
  series: new Set(records.map(({ name }) => name.series)),
}))

const dateKey = ({ series, digits }: RecordName): string => `${series} ${digits}`

export function targetOf({ type, written }: Reference, from: DecisionRecord, repo: Repository): Target {
  if (type === 'outside') return 'outside'
  if (type === 'link') return linkTarget(written, from, repo)
  return type === 'name'
    ? (nameTarget(asStem(written), from) ?? lostFile(written, repo))
    : numberTarget(withoutZeros(written), from.name.series, from)
}

/** The record that a link in the file `from` leads to, also as a site generator would publish both. */
export function recordLinked(url: string, from: string, repo: Repository): DecisionRecord | undefined {
  if (/^(#|$)/.test(url)) return undefined
  const path = linkedPath(repo, from, url)
  if (path === undefined) return undefined
  const housed = recordOwning(repo, /^(readme|index)$/i.test(stemOf(path)) ? dirname(path) : path)
  if (housed ?? repo.hasFile(path)) return housed ?? standaloneRecordAt(repo, path)
  // Published as a folder, a page reaches its neighbour by `../name/`.
  const published =
    url.startsWith('../') && extension(path) !== '.md'
      ? resolveUrl(`${from}/index.html`, url)?.path
      : undefined
  return [path, published ?? path]
    .flatMap(sourcesOf)
    .map((source) => standaloneRecordAt(repo, source))
    .find(Boolean)
}

const sourcesOf = (page: string): string[] =>
  ['.md', '.mdx', '.markdown'].map((ending) => page.replace(/\.html$/i, '') + ending)

function linkTarget(url: string, from: DecisionRecord, repo: Repository): Target {
  const record = recordLinked(url, from.path, repo)
  if (record) return record
  const path = resolveUrl(from.path, url)?.path
  const isForASite = /^\/|[{}]/.test(url)
  if (path === undefined || isForASite || repo.isOpaque(path)) return 'outside'
  if ([path, ...sourcesOf(path)].some((candidate) => repo.has(candidate))) return 'outside'
  // A path is often written from the root, or left behind by a move. Whether it works as a link is for the link checks.
  const fromRoot = standaloneRecordAt(repo, url) ?? (repo.has(url) ? 'outside' : undefined)
  return fromRoot ?? named(stemOf(path), from) ?? 'missing'
}

/** The one of `records` in the same folder, else the only one. */
function closest(records: readonly DecisionRecord[] = [], from: DecisionRecord): Target {
  const near = records.filter(({ folder }) => folder === from.folder)
  const matches = near.length > 0 ? near : records
  return matches.length > 1 ? 'outside' : matches[0]
}

const named = (stem: string, from: DecisionRecord): Target =>
  closest(catalogueOf(from.log).byStem.get(stem.toLowerCase()), from)

function nameTarget(stem: string, from: DecisionRecord): Target {
  const name = parseName(stem)
  const exact = name?.slug === '' && name.prefix !== '' ? undefined : named(stem, from)
  if (exact ?? !name?.prefix) return exact
  const { byDate, byNumber, series } = catalogueOf(from.log)
  if (name.number === undefined) return closest(byDate.get(dateKey(name)), from) ?? 'outside'
  // Among `DDR` records, `ADR-7` is one of the others.
  if (name.series === '')
    return numberTarget(
      name.number,
      /\b(?!adr)[a-z]{1,2}dr\b/.test(from.name.series) ? '' : from.name.series,
      from,
    )
  if (!series.has(name.series)) return hasAdrPrefix(name) ? 'outside' : undefined
  return (
    closest(
      byNumber.get(name.number)?.filter((record) => record.name.series === name.series),
      from,
    ) ?? 'missing'
  )
}

const pageStemsOf = memoize(
  ({ paths }: Repository) =>
    new Set(paths.filter((path) => RECORD_EXTENSION.test(path)).map((path) => stemOf(path).toLowerCase())),
)

/** `7-x.md` and `0007-x` can only be the names of files, unlike `2-phase`. */
function lostFile(written: string, repo: Repository): Target {
  if (!RECORD_EXTENSION.test(written) && !/^0\d{2,}-\p{L}/u.test(written)) return undefined
  return pageStemsOf(repo).has(stemOf(written).toLowerCase()) ? 'outside' : 'missing'
}

function numberTarget(number: string, series: string, from: DecisionRecord): Target {
  const numbered = catalogueOf(from.log).byNumber.get(number) ?? []
  const near = numbered.filter(({ folder, name }) => folder === from.folder && name.series === series)
  const [only, ...others] = near.length > 0 ? near : numbered
  if (only) return others.length > 0 ? 'outside' : only
  return from.name.number === undefined ? 'outside' : 'missing'
}

export const recordsNamed = (
  references: readonly Reference[],
  from: DecisionRecord,
  repo: Repository,
): DecisionRecord[] =>
  unique(
    references
      .map((reference) => targetOf(reference, from, repo))
      .filter((target) => typeof target === 'object'),
  )
