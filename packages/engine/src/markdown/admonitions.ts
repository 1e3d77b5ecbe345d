// The body of an MkDocs admonition or tab is indented, so CommonMark takes it for code.
import type { Root } from 'mdast'
import { attempt } from '../errors.ts'
import { defineQuery } from '../files/query.ts'
import { isExternal } from './destinations.ts'
import { nestsTooDeep } from './nesting.ts'
import { refuseTooDeep } from './outline.ts'
import { parseMarkdown } from './parse.ts'
import { allLinksIn, WRITTEN_LINKS, type WrittenLink } from './written-links.ts'

const OPENER = /^([ \t]*)(?:!!!|\?\?\?|===)[+! ] ?(?=["'\w])/gm
const INDENTED_LINK = /^( {4}|\t).*(\]\((?!https?:)|\]\[|\]: |(href|src)=)/m

/** None past the limits that hold for a document. */
function treeOf(text: string): Root | undefined {
  if (nestsTooDeep(text)) return undefined
  return attempt(() => {
    const tree = parseMarkdown(text, 'satteri')
    refuseTooDeep(tree)
    return tree
  })
}

/** The links that only such a body has. Each opener is parsed as a list item, whose body is indented alike. */
export const ADMONITION_LINKS = defineQuery('admonition-links', (content): WrittenLink[] => {
  const { text } = content
  const listed = text.replace(OPENER, (opener, indent: string) => `${indent}-   `.padEnd(opener.length, 'x'))
  const tree = listed !== text && INDENTED_LINK.test(text) && treeOf(listed)
  if (!tree) return []
  const known = new Set(content.read(WRITTEN_LINKS).map(({ range }) => range.start))
  return allLinksIn(content, tree).filter(({ url, range }) => !isExternal(url) && !known.has(range.start))
})
