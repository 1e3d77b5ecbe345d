import { defineCheck, dirname, quote } from '@agency-lint/engine/rules'
import { DOC, pathOf } from './documents.ts'
import { registry } from './examples.ts'

export default defineCheck({
  code: 'DOCS.STATE',
  name: 'audit/docs-state',
  tier: 'strict',
  docs: {
    summary: 'An entry is `missing` exactly when its file does not exist.',
    example: { given: { 'README.md': '# Quay\n' }, failing: registry('missing'), passing: registry('draft') },
  },
  each: ({ repo }) => repo.entries(DOC),
  *judge(entry, { repo }) {
    const [path, state] = [pathOf(entry), entry.state]
    if (path === undefined || state === undefined) return
    const exists = repo.hasFile(path)
    // What lies inside a submodule or behind a symbolic link is unknown.
    if (exists !== (state === 'missing') || repo.isOpaque(dirname(path))) return
    yield {
      message: `the state of ${quote(path)} is ${state}, but ${exists ? 'the file exists; make it draft' : 'there is no such file; correct the path, or make it missing'}`,
      at: entry.at('state'),
      subject: path,
    }
  },
})
