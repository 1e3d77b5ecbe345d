// Whether a record that is named and not there was taken out on purpose. Many teams delete what no longer holds.
import { isWithin, type Repository } from '@agency-lint/engine/rules'
import type { Declaration } from './declarations.ts'
import { MENTIONS } from './mentions.ts'
import { parseName, RECORD_EXTENSION, stemOf } from './names.ts'
import { standaloneRecordAt, type DecisionRecord } from './records.ts'
import { asStem } from './references.ts'

export function wasRemovedOnPurpose(
  { role, reference }: Declaration,
  { log }: DecisionRecord,
  repo: Repository,
): boolean {
  const wanted = parseName(stemOf(asStem(reference.written)))
  if (!wanted) return false
  const isWanted = (written: string): boolean => {
    const name = parseName(stemOf(asStem(written)))
    const id = name?.number ?? name?.digits
    return id === (wanted.number ?? wanted.digits) && (wanted.slug === '' || name?.slug === wanted.slug)
  }
  const isOlderThanAll = (): boolean =>
    role === 'predecessor' &&
    reference.type !== 'link' &&
    log.records.every(({ name }) => name.number === '0' || Number(wanted.digits) < Number(name.digits))
  // An index or a list of removed records names it without a link.
  const isAccountedFor = (): boolean =>
    repo
      .filesIn(log.folder)
      .filter(
        (path) => RECORD_EXTENSION.test(path) && !/template/i.test(path) && !standaloneRecordAt(repo, path),
      )
      .map((path) => (repo.document(path)?.read(MENTIONS) ?? []).filter(({ written }) => isWanted(written)))
      .some((some) => some.length > 0 && some.every(({ type }) => type !== 'link'))
  const wasDeleted = (): boolean =>
    [...(repo.history?.deletions().keys() ?? [])].some((path) => isWithin(path, log.folder) && isWanted(path))
  return isOlderThanAll() || isAccountedFor() || wasDeleted()
}
