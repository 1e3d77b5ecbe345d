// A new record in any other log. These dialects cannot say that a supersession is only planned, so it takes effect at once.
import { afterPlan } from '@agency-lint/edit'
import { escapeMarkdown, groupBy, urlTo, UserError, type Repository } from '@agency-lint/engine'
import { standaloneIndexes } from '../indexes.ts'
import { stemOf } from '../standalone/names.ts'
import { supersessionsOf } from '../standalone/pairs.ts'
import { standaloneRecordAt, type Log } from '../standalone/records.ts'
import { dialectOf, nextDigits, pathOf, titleOf } from './dialect.ts'
import { alreadySuperseded, predecessorAmong, refuseRepeat, type Draft, type PlannedRecord } from './draft.ts'
import { indexSplices } from './index-row.ts'
import { textOf } from './record-text.ts'
import { retire } from './retire.ts'

const link = (from: string, to: string, text: string): string =>
  `[${escapeMarkdown(text)}](${urlTo(from, to)})`

/** `folder` is that of the log, or one below it. */
export function startStandaloneRecord(
  repo: Repository,
  log: Log,
  folder: string,
  draft: Draft,
): PlannedRecord {
  refuseRepeat(
    log.records.filter((record) => record.folder === folder),
    draft,
  )
  const old =
    draft.supersedes === undefined ? undefined : predecessorAmong(log.records, draft.supersedes, folder)
  if (old?.status?.class === 'superseded') throw alreadySuperseded(old.path)

  const dialect = dialectOf(log, folder)
  const { number } = dialect.name
  const digits = nextDigits(repo, folder, dialect, log)
  const path = pathOf(dialect, folder, digits, draft.slug)
  const newRecord = {
    path,
    digits,
    summary: draft.summary,
    status: old ? 'accepted' : 'proposed',
    predecessor: old && link(path, old.path, old.title?.text ?? old.stem),
  }

  const files = new Map<string, Uint8Array>([
    [path, new TextEncoder().encode(textOf(dialect, newRecord, repo.today))],
  ])
  if (old) {
    const hasPlainNumber =
      number !== undefined &&
      old.folder === folder &&
      [old.name, dialect.name].every(({ series }) => series === '')
    const successor = {
      link: link(old.path, path, titleOf(dialect, newRecord)),
      name: hasPlainNumber ? `ADR-${digits}` : stemOf(path.replace(/\/(readme|_?index)\.\w+$/i, '')),
    }
    files.set(old.path, old.document.spliced(retire(old, successor, dialect)))
  }
  // A list that has the only record so far is an index too.
  const indexes = standaloneIndexes(repo, 1).filter(
    ({ records, linked }) => records.length === 1 || linked.size > 1,
  )
  for (const [indexPath, [first, ...others]] of groupBy(indexes, (index) => index.path)) {
    if (!first) continue
    const own = [first, ...others].find(({ records }) => records[0]?.folder === folder)
    const splices = indexSplices(own ?? first, own && newRecord, old, repo.today)
    if (splices.length > 0) files.set(indexPath, first.document.spliced(splices))
  }

  refuseMisreading(afterPlan(repo, { files }), path, old?.path)
  return { path, plan: { files }, note: old && `${old.path} is now superseded, and the new record accepted` }
}

/** The dialect was guessed, so what is about to be written is read back. */
function refuseMisreading(after: Repository, path: string, oldPath: string | undefined): void {
  if (!standaloneRecordAt(after, path))
    throw new UserError(
      `${path} would not count as a decision record; choose a folder such as docs/adr, and a slug that names no index or template`,
    )
  const old = oldPath === undefined ? undefined : standaloneRecordAt(after, oldPath)
  if (!old) return
  const isDeclared = supersessionsOf(old, after).some(
    ({ successor, inPredecessor }) => inPredecessor && successor.path === path,
  )
  if (!isDeclared || old.status?.class !== 'superseded')
    throw new UserError(
      `the status of ${old.path} is written in a way that cannot be changed safely; leave out --supersedes, and edit both records by hand`,
      4,
    )
}
