// What the commands have to know of decision records, and of the block that is generated from them.
import {
  codePoints,
  mend,
  oneLine,
  replace,
  sectionIn,
  sectionKey,
  visibleText,
  type Document,
  type Repository,
} from '@agency-lint/engine'
import { AGENTS_FILE, blockCurrent, generatedBlock } from '@agency-lint/rules-adr'
import type { Change } from '../moving/rewrite.ts'
import { afterPlan, type Plan } from '../plan.ts'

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

/** Writes the generated block anew if the plan would leave it out of date, as it cites records by their ids. */
export function blockChanges(repo: Repository, plan: Plan): Change[] {
  const document = repo.document(AGENTS_FILE)
  const block = document && generatedBlock(document)
  if (!block) return []
  const mended = mend(afterPlan(repo, plan), { only: (check) => check === blockCurrent })
  const content = generatedBlock(mended.repo.document(AGENTS_FILE) ?? document)?.content
  if (mended.applied.length === 0 || content === undefined) return []
  const splices = [replace(block.inside, content)]
  return [
    { document, type: 'text', at: block.at.start, from: 'the generated block', to: 'written anew', splices },
  ]
}
