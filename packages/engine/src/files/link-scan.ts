// The little that every run wants of every document: whether it can be read, and where its links lead.
import { LIMITS } from '../errors.ts'
import { resolveUrl, type Destination } from '../markdown/destinations.ts'
import { nestsTooDeep } from '../markdown/nesting.ts'
import type { InputProblem } from './source.ts'

export interface LinkScan {
  problem?: InputProblem
  targets: Destination[]
}

/** Every link and definition has one of these. Half of a repository's text has neither, and is then never parsed. */
const MAY_LINK = /\][(:](?!https?:)/

/** `parse` is not called unless it has to be, and gives nothing for a tree that is too deep to walk. */
export function scanLinks(path: string, text: string, parse: () => string[] | undefined): LinkScan {
  const urls = nestsTooDeep(text) ? undefined : MAY_LINK.test(text) ? parse() : []
  if (!urls)
    return {
      problem: { reason: 'limit', message: `nests Markdown more than ${LIMITS.depth} deep` },
      targets: [],
    }
  return { targets: [...new Set(urls)].flatMap((url) => resolveUrl(path, url) ?? []) }
}
