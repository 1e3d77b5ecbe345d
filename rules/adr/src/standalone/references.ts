// The ways in which text can name a record.
import { linksIn, type Phrase } from '@agency-lint/engine/rules'
import { parseName } from './names.ts'

export interface Reference {
  /** A `name` is a file's name, or a number after a prefix. A `number` stands alone. What is `outside` is said to be elsewhere. */
  type: 'link' | 'name' | 'number' | 'outside'
  written: string
}

/** Chinese, Japanese and Korean go on after a number without a blank. */
const WORD =
  /\badr[ -]?\d+(?=[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}])|(?:\badr ?#?(?=\d))?[\p{L}\p{N}](?:[\p{L}\p{N}_.-]*[\p{L}\p{N}])?/giu
const LONGEST_NAME = 255

/** `ADR #7` and `0007-x.md` as the stem of a file's name. */
export const asStem = (written: string): string =>
  written.replace(/^(adr) ?#/i, '$1 ').replace(/\.(md|mdx|markdown|html)$/i, '')

const LINK_OR_WORD = new RegExp(`\\p{Co}|${WORD.source}`, WORD.flags)

/** Each reference, with the text between the one before and it, and all the text after it. */
export function referencesWithin(phrase: Phrase): { reference: Reference; lead: string; rest: string }[] {
  let end = 0
  return [...phrase.text.matchAll(LINK_OR_WORD)].flatMap(({ 0: word, index }) => {
    const [link] = linksIn({ ...phrase, text: word })
    if (!link && !(word.length <= LONGEST_NAME && /\D/.test(word) && parseName(asStem(word)))) return []
    const reference: Reference = link ? { type: 'link', written: link.url } : { type: 'name', written: word }
    const lead = phrase.text.slice(end, index)
    end = index + word.length
    return { reference, lead, rest: phrase.text.slice(end) }
  })
}

export const referencesIn = (phrase: Phrase): Reference[] =>
  referencesWithin(phrase).map(({ reference }) => reference)

/** The numbers of a value that has nothing else. */
export function numbersIn(text: string): Reference[] | undefined {
  const words = text.split(/[\s,;&]+/).filter((word) => word !== '' && word !== 'and')
  return words.every((word) => /^\d+$/.test(word))
    ? words.map((written) => ({ type: 'number', written }))
    : undefined
}
