// The body of an MkDocs admonition or tab is indented, so CommonMark takes it for code.
import { attempt } from '../errors.ts'
import { defineQuery } from '../files/query.ts'
import { isExternal } from './destinations.ts'
import { parseMarkdown } from './parse.ts'
import { allLinksIn, WRITTEN_LINKS, type WrittenLink } from './written-links.ts'

const OPENER = /^([ \t]*)(?:!!!|\?\?\?|===)[+! ] ?(?=["'\w])/gm
const INDENTED_LINK = /^( {4}|\t).*(\]\((?!https?:)|\]\[|\]: |(href|src)=)/m

/** The links that only such a body has. Each opener is parsed as a list item, whose body is indented alike. */
export const ADMONITION_LINKS = defineQuery('admonition-links', (content): WrittenLink[] => {
  const { text } = content
  const listed = text.replace(OPENER, (opener, indent: string) => `${indent}-   `.padEnd(opener.length, 'x'))
  const tree = listed !== text && INDENTED_LINK.test(text) && attempt(() => parseMarkdown(listed, 'satteri'))
  if (!tree) return []
  const known = new Set(content.read(WRITTEN_LINKS).map(({ range }) => range.start))
  return allLinksIn(content, tree).filter(({ url, range }) => !isExternal(url) && !known.has(range.start))
})
