// The links that have to lead somewhere.
import type { Document, Link, Repository } from '@agency-lint/engine/rules'

/** The links of a template lead somewhere only once it has been copied. */
export const linkingDocuments = (repo: Repository): Document[] =>
  repo.markdown.filter(({ path }) => !path.startsWith('templates/'))

/** A reference is judged once, at its definition. */
export const writtenLinks = ({ outline }: Document): Link[] =>
  outline.links.filter(({ type }) => type !== 'linkReference' && type !== 'imageReference')
