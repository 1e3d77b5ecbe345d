// What `section` has to know of decision records, and of the block that is generated from them.
import { codePoints, oneLine, sectionIn, sectionKey, visibleText, type Document } from '@agency-lint/engine'
import { AGENTS_FILE, generatedBlock } from '@agency-lint/rules-adr'

const OUTCOME = 'Decision Outcome'
const SHORTEST_OUTCOME = 20

/** The section and what is wrong with it, if a record's outcome is not prose. */
export function outcomeFault(document: Document): [string, string][] {
  const isRecord = document.fields.text('type') === 'adr' || document.fields.has('adr_id')
  const blocks = isRecord ? sectionIn(document.tree, OUTCOME)?.blocks : undefined
  if (!blocks) return []
  const prose = blocks.filter(({ type }) => type === 'paragraph').map((node) => visibleText(node))
  const isProse =
    codePoints(oneLine(prose.join(' '))) >= SHORTEST_OUTCOME && !blocks.some(({ type }) => type === 'list')
  return isProse
    ? []
    : [
        [
          sectionKey(OUTCOME),
          `${OUTCOME} must be prose of at least ${SHORTEST_OUTCOME} characters, without a list`,
        ],
      ]
}

export function changesGeneratedBlock(before: Document, after: Document): boolean {
  const block = before.path === AGENTS_FILE ? generatedBlock(before) : undefined
  return block !== undefined && generatedBlock(after)?.content !== block.content
}
