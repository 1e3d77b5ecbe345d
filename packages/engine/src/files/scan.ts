// The little that every run wants of every document: whether it can be read, where it may link to, and
// whether it may excuse a finding. Most documents are read for nothing else.
import { LimitError } from '../errors.ts'
import { isExternal } from '../markdown/destinations.ts'
import { mayNestEmphasis } from '../markdown/emphasis-limit.ts'
import { MAY_HOLD_URL } from '../markdown/html.ts'
import { nestsTooDeep, TOO_DEEP } from '../markdown/nesting.ts'
import type { Url } from '../markdown/written-links.ts'
import type { InputProblem, Source } from './source.ts'

export interface Scan {
  problem?: InputProblem
  urls: Url[]
  mayDirect?: true
}

/** How every directive starts, and a misspelt one too. */
export const DIRECTIVE_START = /agency-lint-(?:dis|en)able/

/** Every link and definition has one of these. The group is a destination that can only mean what it says. */
const MAY_LINK = /\](?:\((?!https?:)(?:([\w./#%?=+~,:@\u00c0-\u1fff-]+)\))?|:(?!https?:))/g

/**
 * Most links work, and then it does not matter which of them are only samples in code. So where the text shows all
 * that could be a destination, the parser is left until one of those fails. `undefined` where it does not.
 */
function candidatesIn(text: string): Url[] | undefined {
  const urls: Url[] = []
  for (const [, url] of text.matchAll(MAY_LINK)) {
    if (url === undefined) return undefined
    if (!isExternal(url)) urls.push({ url, type: 'link' })
  }
  return MAY_HOLD_URL.test(text) || (urls.length > 0 && text.includes('![')) ? undefined : urls
}

/** `parse` is for Markdown, and not called unless it has to be: for links, or to learn whether the parser refuses the text. */
export function scan(source: Source, parse?: () => Url[] | LimitError): Scan {
  const { skim, problem } = source
  const urlsBy = (parser: NonNullable<typeof parse>): Url[] | LimitError => {
    if (nestsTooDeep(skim)) return new LimitError(TOO_DEEP)
    // In the skim, a destination with other characters than ASCII is none.
    const candidates = mayNestEmphasis(skim)
      ? undefined
      : (candidatesIn(skim) ?? candidatesIn(source.decoded.text))
    return candidates ?? parser()
  }
  const urls = problem || !parse ? [] : urlsBy(parse)
  const mayDirect = DIRECTIVE_START.test(skim) || undefined
  return urls instanceof LimitError
    ? { problem: { reason: 'limit', message: urls.message }, urls: [], mayDirect }
    : { problem, urls, mayDirect }
}
