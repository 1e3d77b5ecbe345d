import type { Link, LinkReference, Root } from 'mdast'
import { select } from './nodes.ts'

export type UrlOf = (link: Link | LinkReference) => string

/** Gives the destination of any link in `tree`. Of two definitions with one label, the first counts. */
export function urlsIn(tree: Root): UrlOf {
  const definitions = new Map(
    select(tree, 'definition')
      .reverse()
      .map(({ identifier, url }) => [identifier, url]),
  )
  return (link) => (link.type === 'link' ? link.url : (definitions.get(link.identifier) ?? ''))
}
