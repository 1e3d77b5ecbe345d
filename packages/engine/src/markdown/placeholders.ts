import type { Document } from '../files/document.ts'
import { defineQuery } from '../files/query.ts'
import { destinationRange, percentDecode } from './destinations.ts'
import type { Link } from './outline.ts'

const PLACEHOLDER = /<[^<>]*>|\{[^{}]*\}|\$\w|\.{3}|…/

/** Markdown takes the brackets of `[a](<url>)` for its own, so only the source shows that it is a placeholder. */
const bracketedLinks = defineQuery('bracketed-links', ({ outline, text }) =>
  outline.links
    .filter((link) => text[(destinationRange(text, link)?.start ?? 0) - 1] === '<')
    .map(({ start }) => start),
)

/** Such a link is a pattern for the reader to fill in, and leads nowhere from any folder. */
export const isPlaceholder = ({ url, start }: Pick<Link, 'url' | 'start'>, document: Document): boolean =>
  PLACEHOLDER.test(percentDecode(url)) ||
  (!/[./#]/.test(url) && document.read(bracketedLinks).includes(start))
