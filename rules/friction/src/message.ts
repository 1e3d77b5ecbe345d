// FR.B.4 for a commit message or the body of a pull request.
import type { Content, Problem } from '@agency-lint/engine/rules'
import { withoutComments } from './comments.ts'
import { DECLARATION, firstToken, proseLines, type Line } from './levels.ts'

/** Subjects that git and forges write themselves. */
const EXEMPT =
  /^(?:Merge (?:branch|branches|remote-tracking branch|tag|commit|pull request|[\da-f]{4,64} into) |(?:Revert|Reapply) "|(?:fixup|squash|amend)! )/
const HEADING = /^frustration log ?:?(?: ?\(.*\):?)?$/i
/** Git deletes `## Frustration Log` from a message that went through the editor. This form survives. */
const PLAIN_OPENER = /^frustration log:?$/i

/** `parse` reads Markdown that has no frontmatter. `commentMark` is git's setting. */
export function judgeMessage(
  message: string,
  parse: (markdown: string) => Content,
  commentMark = '#',
): Problem[] {
  const kept = withoutComments(message, commentMark)
  if (EXEMPT.test(kept.find((line) => line.trim() !== '') ?? '')) return []

  // Without the word there is no section, and the hook is spared the loading of a parser.
  const content = kept.some((line) => /frustration/i.test(line)) ? parse(kept.join('\n')) : undefined
  const sections = content ? sectionsIn(content) : []
  if (sections.some(({ declares }) => declares)) return []
  const mentionsLevel = sections.some(
    ({ start, end }) => firstToken(content?.text.slice(start, end) ?? '') !== undefined,
  )
  const found = mentionsLevel
    ? 'malformed:the Frustration Log section mentions a level, but no line declares it'
    : `missing:${sections.length > 0 ? 'the Frustration Log section names no level' : 'there is no Frustration Log section'}`
  return [
    {
      message: `${found}; write a line such as ${DECLARATION} below "## Frustration Log", or below a plain "Frustration Log:" line, which git's editor does not strip`,
    },
  ]
}

interface Section {
  rank: number
  start: number
  end?: number
  declares: boolean
}

function sectionsIn(content: Content): Section[] {
  const sections: Section[] = []
  let open: Section | undefined
  for (const line of proseLines(content)) {
    const declares = (line.labelled ?? line.bare) !== undefined
    const opens = rankOpenedBy(line)
    if (open && !declares && (opens ?? line.rank ?? Infinity) <= open.rank) {
      open.end = line.offset()
      open = undefined
    }
    if (open) open.declares ||= declares
    else if (opens) sections.push((open = { rank: opens, start: line.offset(), declares: false }))
  }
  return sections
}

function rankOpenedBy({ text, rank }: Line): number | undefined {
  if (rank === undefined) return PLAIN_OPENER.test(text) ? 2 : undefined
  return rank > 1 && HEADING.test(text) ? rank : undefined
}
