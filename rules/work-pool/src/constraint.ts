import {
  defineCheck,
  defineQuery,
  findSection,
  joinPath,
  sectionIn,
  visibleText,
} from '@agency-lint/engine/rules'
import { layoutOf } from './layout.ts'
import { DECISION, isArchived, nameOf } from './records.ts'

const SECTION = 'Package Constraints'
const CONTEXT = 'docs/inner-context/kiosk/inner-context.md'

const citedIds = defineQuery('work-pool/cited-decisions', ({ tree }) =>
  (sectionIn(tree, SECTION)?.blocks ?? []).flatMap(
    (block) => visibleText(block).match(/(?<![\p{L}\p{N}_])D-\d+(?![\p{L}\p{N}_])/gu) ?? [],
  ),
)

export default defineCheck({
  code: 'POOL.CONSTRAINT',
  name: 'work-pool/constraint',
  tier: 'advisory',
  docs: {
    summary: "A locked decision is cited under Package Constraints in its package's `inner-context.md`.",
    details:
      'Agents read the context and not the archive, so a decision that is not cited there binds nobody.',
    example: {
      given: { 'docs/archive/decision/kiosk-decisions-archive.md': '## D-1: Coins only\n\nstatus: locked\n' },
      failing: { [CONTEXT]: '## Package Constraints\n\nNone yet.\n' },
      passing: { [CONTEXT]: '## Package Constraints\n\n- Coins only (D-1).\n' },
    },
  },
  each: ({ repo }) =>
    repo
      .entries(DECISION)
      .filter((decision) => decision.state === 'locked' && isArchived(decision, repo))
      .map((decision) => ({
        path: joinPath(layoutOf(repo).contexts, decision.scope, 'inner-context.md'),
        decision,
      })),
  *judge({ path, decision }, { repo }) {
    const context = repo.document(path)
    if (repo.isOpaque(path) || context?.read(citedIds).some((id) => id === decision.id)) return
    yield {
      message: `${nameOf(decision)} is locked, but is not cited under ${SECTION}; add a line there that states it`,
      at: context && findSection(context.outline, SECTION)?.heading,
    }
  },
})
