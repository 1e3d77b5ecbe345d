// Makes an old record say that it is superseded, where its dialect keeps the status.
import { insert, insertBelow, replace, setValue, type Splice } from '@agency-lint/engine'
import type { Status } from '../standalone/facts.ts'
import type { DecisionRecord } from '../standalone/records.ts'
import { classOfEntry, statusWords } from '../standalone/status.ts'
import type { Dialect } from './dialect.ts'
import { casedLike } from './usual.ts'

export interface Successor {
  link: string
  /** For frontmatter, where a link is not followed. */
  name: string
}

export function retire(record: DecisionRecord, successor: Successor, dialect: Dialect): Splice[] {
  const { document, status } = record
  if (!status || status.source === 'title') return addStatus(record, successor, dialect)
  const words = /^\P{L}*\p{Lu}/u.test(status.text) ? 'Superseded by' : 'superseded by'
  // A status that says more than one word can is kept.
  const isPlain = classOfEntry(statusWords(status.text)) !== undefined
  if (status.key !== undefined)
    return setValue(
      document,
      status.key,
      `${words} ${successor.name}${isPlain ? '' : `. Earlier: ${status.text}`}`,
    )
  const value = valueOf(status, document.text)
  if (!value) return []
  return [
    isPlain
      ? replace(value, `${words} ${successor.link}`)
      : insert(value.start, `${words} ${successor.link}. Earlier: `),
  ]
}

/** From its first word to its last, or to its first if marks stand between them. */
function valueOf({ text: status, at }: Status, text: string): { start: number; end: number } | undefined {
  const words = status.replace(/^\P{L}+|\P{L}+$/gu, '')
  const found = [words, words.split(/\P{L}/u, 1)[0] ?? '']
    .map((wanted) => ({ start: text.indexOf(wanted, at.start), length: wanted.length }))
    .find(({ start }) => start !== -1 && !text.slice(at.start, start).includes('\n'))
  return found && { start: found.start, end: found.start + found.length }
}

function addStatus(
  { document, title }: DecisionRecord,
  { link, name }: Successor,
  { status: slot }: Dialect,
): Splice[] {
  // TOML frontmatter is not read, so it may hold a status, and a site needs it to stay on the first line.
  if (document.text.startsWith('+++\n')) return []
  if (slot.place === 'key' || !title || title.key !== undefined) {
    const status = `superseded by ${name}`
    const isAbsent = document.data.problem?.reason === 'absent'
    return isAbsent ? [insert(0, `---\nstatus: ${status}\n---\n\n`)] : setValue(document, 'status', status)
  }
  const line =
    slot.place === 'line' && slot.labels.join() === 'status'
      ? slot.write((_, sample) => `${casedLike(sample, 'superseded')} by ${link}`)
      : `- Status: Superseded by ${link}`
  return [insertBelow(document.text, title.at.end, `\n${line}`)]
}
