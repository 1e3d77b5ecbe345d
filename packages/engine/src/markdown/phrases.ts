/** Text in which each link is one private character, so that its words and dots are no part of a sentence. */
export interface Phrase {
  text: string
  links: { text: string; url: string }[]
}

const FIRST_LINK = 0xf0000
const MOST_LINKS = 0xfffe
const LINK = /[\u{f0000}-\u{ffffd}]/gu
/** For values in frontmatter, and for a destination with blanks, which is no link to the parser. */
const UNPARSED_LINK = /\[([^[\]]*)\]\(([^()]*)\)/g
const LEADING_MARKS = /^(:[a-z_]+:|[^\p{L}\p{N}\u{f0000}-\u{ffffd}])+/u

export const standIn = (links: Phrase['links'], text: string, url: string): string =>
  links.length < MOST_LINKS ? String.fromCodePoint(FIRST_LINK + links.push({ text, url }) - 1) : text

const linkAt = ({ links }: Phrase, character: string): Phrase['links'][number] | undefined =>
  links[(character.codePointAt(0) ?? 0) - FIRST_LINK]

export const linksIn = (phrase: Phrase): Phrase['links'] =>
  (phrase.text.match(LINK) ?? []).flatMap((character) => linkAt(phrase, character) ?? [])

export const wordingOf = (phrase: Phrase): string =>
  phrase.text.replace(LINK, (character) => linkAt(phrase, character)?.text ?? '')

/** Without the emoji, brackets and stars that it opens with. */
export const unmarked = (text: string): string => text.replace(LEADING_MARKS, '')

export function phraseOf(written: string, links: Phrase['links'] = []): Phrase {
  const text = written
    .replace(UNPARSED_LINK, (_, label: string, url: string) => standIn(links, label, url.trim()))
    .replace(/\bhttps?:\/\/[^\s)>]+/g, (url) => standIn(links, url, url))
  return { text: text.replace(/\s+/g, ' ').trim(), links }
}
