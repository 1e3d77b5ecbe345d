import { defineCheck } from '@agency-lint/engine/rules'
import { unlistedDocuments } from './documents.ts'
import { REGISTRY, registry } from './examples.ts'
import { placesOf, settings } from './settings.ts'

export default defineCheck({
  code: 'DOCS.UNLISTED',
  name: 'audit/docs-unlisted',
  tier: 'advisory',
  docs: {
    summary: 'Every file that matches the setting `docs` has an entry in the registry.',
    details: 'A document without an entry has no owner, and nobody reviews it.',
    example: {
      given: { 'README.md': '# Quay\n' },
      failing: { [REGISTRY]: '[]\n' },
      passing: registry('draft'),
    },
  },
  each({ repo }) {
    if (!repo.document(placesOf(repo).registry)) return []
    const unlisted = new Set(unlistedDocuments(repo))
    return repo.glob(repo.optionsOf(settings).docs).map((path) => ({ path, isListed: !unlisted.has(path) }))
  },
  judge: ({ isListed }, { repo }) =>
    isListed ? [] : [{ message: `the document has no entry; add one to ${placesOf(repo).registry}` }],
})
