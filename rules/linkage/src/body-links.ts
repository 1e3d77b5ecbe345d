// The links that have to lead somewhere.
import {
  defineReading,
  destinationRange,
  percentDecode,
  type Document,
  type Link,
  type Repository,
} from '@agency-lint/engine/rules'

const PLACEHOLDER = /<[^<>]*>|\{[^{}]*\}|\$\w|\.{3}|…/

/** Markdown takes the brackets of `[a](<url>)` for its own, so only the source shows that it is a placeholder. */
const bracketedLinks = defineReading('linkage/bracketed-links', ({ outline, text }) =>
  outline.links
    .filter((link) => text[(destinationRange(text, link)?.start ?? 0) - 1] === '<')
    .map(({ start }) => start),
)

/** The links of a template lead somewhere only once it has been copied. */
export const linkingDocuments = (repo: Repository): Document[] =>
  repo.markdown.filter(({ path }) => !path.startsWith('templates/'))

/** A reference is judged once, at its definition. */
export const writtenLinks = ({ outline }: Document): Link[] =>
  outline.links.filter(({ type }) => type !== 'linkReference' && type !== 'imageReference')

/** Such a link is a pattern for the reader to fill in, and leads nowhere from any folder. */
export const isPlaceholder = ({ url, start }: Pick<Link, 'url' | 'start'>, document: Document): boolean =>
  PLACEHOLDER.test(percentDecode(url)) ||
  (!/[./#]/.test(url) && document.read(bracketedLinks).includes(start))
