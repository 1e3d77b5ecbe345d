import { defineCheck, quote } from '@agency-lint/engine/rules'
import { DOC, specOf, specPath } from './documents.ts'
import { REGISTRY } from './examples.ts'

const GUIDE = '- { id: guide, path: docs/guide.md, type: tutorial, owner: builder, state: missing }\n'

export default defineCheck({
  code: 'DOCS.ENTRY',
  name: 'audit/docs-entry',
  tier: 'strict',
  docs: {
    summary:
      'Entries and acceptance specs are well-formed, and each entry has its own id and path, an owner, and a type that has a spec.',
    example: {
      given: { [REGISTRY]: GUIDE },
      failing: {},
      passing: { '.agency/audit/specs/tutorial.yaml': 'sections:\n  - heading: Next steps\n' },
    },
  },
  claims: [{ kind: ['audit-doc', 'audit-spec'] }, { kind: 'audit-doc-path', faults: ['duplicate'] }],
  *judge({ path, faults }, { repo }) {
    yield* faults
    for (const entry of repo.entriesIn(path).filter(({ kind }) => kind.name === DOC)) {
      const type = entry.value('type')
      if (type === undefined || specOf(entry, repo)) continue
      yield {
        message: `the type ${quote(type)} has no spec; correct it, or add ${specPath(type, repo)}`,
        at: entry.at('type'),
      }
    }
  },
})
