// The block in AGENTS.md that is generated from the decision records.
import {
  planFixes,
  replace,
  type Document,
  type Numbered,
  type Regenerated,
  type Repository,
} from '@agency-lint/engine'
import { AGENTS_FILE, blockCurrent, generatedBlock } from '@agency-lint/rules-adr'

export function changesGeneratedBlock(before: Document, after: Document): boolean {
  const block = before.path === AGENTS_FILE ? generatedBlock(before) : undefined
  return block !== undefined && generatedBlock(after)?.content !== block.content
}

/** The block cites records by their ids. */
export function regenerateBlock(
  { kind }: Numbered,
  before: Repository,
  after: () => Repository,
): Regenerated[] {
  const document = kind === 'adr' ? before.document(AGENTS_FILE) : undefined
  const block = document && generatedBlock(document)
  if (!block) return []
  const fixed = planFixes(after(), { only: (check) => check === blockCurrent })
  const content = generatedBlock(fixed.repo.document(AGENTS_FILE) ?? document)?.content
  if (fixed.applied.length === 0 || content === undefined) return []
  return [{ document, at: block.at.start, splices: [replace(block.inside, content)] }]
}
