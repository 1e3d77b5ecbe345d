// The little that every run wants of every document: whether it can be read, and what its links say.
import { LimitError } from '../errors.ts'
import { mayPassEmphasisLimit } from '../markdown/emphasis-limit.ts'
import { MAY_HOLD_URL } from '../markdown/html.ts'
import { nestsTooDeep, TOO_DEEP } from '../markdown/nesting.ts'
import { parserInForce, type ParserName } from '../markdown/parse.ts'
import type { Url } from '../markdown/written-links.ts'
import type { InputProblem } from './source.ts'

export interface LinkScan {
  problem?: InputProblem
  urls: Url[]
}

/** Every link and definition has one of these. Half of a repository's text has neither, and is then never parsed. */
const MAY_LINK = /\][(:](?!https?:)/

/** `parse` is not called unless it has to be: for links, or to learn whether the parser refuses the text. */
export function scanLinks(text: string, parser: ParserName, parse: () => Url[] | LimitError): LinkScan {
  const mustParse =
    MAY_LINK.test(text) ||
    MAY_HOLD_URL.test(text) ||
    (parserInForce(parser) === 'remark' && mayPassEmphasisLimit(text))
  const urls = nestsTooDeep(text) ? new LimitError(TOO_DEEP) : mustParse ? parse() : []
  if (urls instanceof LimitError) return { problem: { reason: 'limit', message: urls.message }, urls: [] }
  return { urls }
}
