// Whether one record speaks of another, anywhere in its text.
import { defineQuery, percentDecode, wordingOf, type Repository } from '@agency-lint/engine/rules'
import { frontmatterLines } from './frontmatter.ts'
import { readLines } from './lines.ts'
import { parseName } from './names.ts'
import type { DecisionRecord } from './records.ts'
import { asStem, referencesIn, type Reference } from './references.ts'
import { targetOf } from './targets.ts'

export const MENTIONS = defineQuery('adr/mentions', (content): Reference[] =>
  [...frontmatterLines(content), ...readLines(content)].flatMap((line) => [
    ...referencesIn(line),
    // The text of a link, and so a file's name inside a bare URL.
    ...referencesIn({ text: wordingOf(line), links: [] }).filter(({ type }) => type === 'name'),
  ]),
)

export function mentions(record: DecisionRecord, other: DecisionRecord, repo: Repository): boolean {
  const stem = other.stem.toLowerCase()
  return record.document.read(MENTIONS).some((reference) => {
    const target = targetOf(reference, record, repo)
    if (target !== 'outside') return target === other
    // What cannot be followed may still mean it.
    const { type, written } = reference
    if (type === 'link') return percentDecode(written).toLowerCase().includes(stem)
    return other.name.number !== undefined && parseName(asStem(written))?.number === other.name.number
  })
}
