import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './waiver-comment.ts'

const { lint } = tester(check)
const page = (...comments) => ({
  'a.md': `${comments.map((comment) => `<!-- agency-lint-${comment} -->\n`).join('')}[a](gone.md)\n`,
})

test.each([
  ['disable-next-line', /^a\.md:1 .* names no check/],
  ['disable -- LINK.FILE', /names no check/],
  ['disable LINK.FILE, LINK.ANKOR', /named "LINK.ANKOR".*LINK.ANCHOR/],
  ['disable LINK.FILE because', /named "because".*a reason goes after/],
  ['disable-line LINK.FILE', /"agency-lint-disable-line" does nothing/],
  ['disable-next-line LINK.ANCHOR', /the next line has no finding of LINK.ANCHOR/],
  ['disable LINK.ANCHOR', /the lines that it covers have no finding/],
  ['disable WAIVER.COMMENT', /excuses nothing/],
  ['enable', /no agency-lint-disable above it/],
])('reports %j', async (comment, message) => {
  expect(await lint(page(comment))).toEqual([expect.stringMatching(message)])
})

test.each([
  ['one of whose names is used', page('disable LINK.FILE, LINK.ANCHOR', 'enable LINK.ANCHOR'), {}],
  [
    'beside a waiver',
    { ...page('disable LINK.FILE'), 'tools/.frontmatter-waivers': 'a.md\t*\twhy\t-\n' },
    {},
  ],
  [
    'for a check that is off',
    page('disable LINK.FILE'),
    { overrides: [{ files: 'a.md', rules: { 'LINK.FILE': 'off' } }] },
  ],
  ['where comments are off', page('disable'), { comments: false }],
  ['in an ignored file', page('disable'), { ignore: ['a.md'] }],
  ['that is about something else', page('is our linter'), {}],
])('accepts a comment %s', async (_, files, config) => {
  expect(await lint(files, { config })).toEqual([])
})

test('in a frozen document, reports only a comment that is meant to hide a change', async () => {
  const config = {
    kinds: { rfc: { files: 'a.md', lifecycle: { key: 'status', frozen: { in: ['final'] } } } },
  }
  const rfc = (body) => ({
    'a.md': `---\nstatus: final\n---\n<!-- agency-lint-disable lifecycle -->\n${body}\n`,
  })
  const base = rfc('Dogs go free.')
  expect(await lint({}, { config, base })).toEqual([])
  expect(await lint(rfc('Dogs pay.'), { config, base })).toEqual([
    'a.md:4 no comment excuses STATE.FROZEN, which compares with the base revision; delete the comment',
  ])
})
