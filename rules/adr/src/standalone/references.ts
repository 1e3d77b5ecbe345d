// The ways in which text can name a record.
import { linksIn, type Phrase } from '@agency-lint/engine/rules'
import { parseName } from './names.ts'

export interface Reference {
  /** A `name` is a file's name, or a number after a prefix. A `number` stands alone. */
  type: 'link' | 'name' | 'number'
  written: string
}

const WORD = /(?:\badr ?#?(?=\d))?[\p{L}\p{N}](?:[\p{L}\p{N}_.-]*[\p{L}\p{N}])?/giu
const LONGEST_NAME = 255

/** `ADR #7` and `0007-x.md` as the stem of a file's name. */
export const asStem = (written: string): string =>
  written.replace(/^(adr) ?#/i, '$1 ').replace(/\.(md|mdx|markdown|html)$/i, '')

export function referencesIn(phrase: Phrase): Reference[] {
  const names = (phrase.text.match(WORD) ?? []).filter(
    (word) => word.length <= LONGEST_NAME && /\D/.test(word) && parseName(asStem(word)),
  )
  return [
    ...linksIn(phrase).map(({ url }): Reference => ({ type: 'link', written: url })),
    ...names.map((written): Reference => ({ type: 'name', written })),
  ]
}

/** The numbers of a value that has nothing else. */
export function numbersIn(text: string): Reference[] | undefined {
  const words = text.split(/[\s,;&]+/).filter((word) => word !== '' && word !== 'and')
  return words.every((word) => /^\d+$/.test(word))
    ? words.map((written) => ({ type: 'number', written }))
    : undefined
}
