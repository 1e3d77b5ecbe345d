import { repositoryOf } from '@agency-lint/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applySplices } from '../../text/splice.ts'
import { lint } from '../lint.ts'
import { commentFor } from './write.ts'

/** The text with its first finding excused, which must leave nothing to report. */
async function excused(path, text, scene) {
  const repo = await repositoryOf({ [path]: text }, scene)
  const comment = commentFor(lint(repo).findings[0], repo)
  if (!comment) return undefined
  const after = applySplices(text, comment.splices)
  expect(lint(await repositoryOf({ [path]: after }, scene)).findings).toEqual([])
  return after.replace(/agency-lint-(disable-)?/g, '')
}

const BAD = '[a](gone.md)'
const NEXT = '<!-- next-line LINK.FILE -->'

test.each([
  [`# A\n\n${BAD}\n`, `# A\n\n${NEXT}\n${BAD}\n`],
  [`# A\r\n${BAD}\r\n`, `# A\r\n${NEXT}\r\n${BAD}\r\n`],
  [`One\n${BAD}\n`, `One ${NEXT}\n${BAD}\n`],
  [`One  \n${BAD}\n`, `One ${NEXT}  \n${BAD}\n`],
  [`> One\n>\n> ${BAD}\n`, `> One\n>\n> ${NEXT}\n> ${BAD}\n`],
  [`1. One\n2. ${BAD}\n`, `1. One ${NEXT}\n2. ${BAD}\n`],
  [`| h |\n|---|\n| 1 |\n| ${BAD} |\n`, `| h |\n|---|\n| 1 ${NEXT} |\n| ${BAD} |\n`],
  [
    `| h |\n|---|\n| ${BAD} |\n`,
    `<!-- disable LINK.FILE -->\n\n| h |\n|---|\n| ${BAD} |\n\n<!-- enable -->\n`,
  ],
])('in %j', async (text, expected) => {
  expect(await excused('a.md', text)).toBe(expected)
})

const kind = (rest) => ({ config: { kinds: { rfc: { files: 'a.*', ...rest } } } })
const NUMBERS = kind({ schema: { properties: { n: { items: { type: 'number' } } } } })

test.each([
  ['a.md', '---\nn:\n  - x\n---\n', NUMBERS, '---\nn:\n  # next-line FM.VALUE\n  - x\n---\n'],
  ['a.yaml', 'n: [1,\n  x]\n', NUMBERS, 'n: [1,\n  # next-line FM.VALUE\n  x]\n'],
  ['a.toml', 'n = ["x"]\n', NUMBERS, '# next-line FM.VALUE\nn = ["x"]\n'],
  ['a.mdx', `One\n${BAD}\n`, {}, `One {/* next-line LINK.FILE */}\n${BAD}\n`],
  ['a.json', '{ "n": ["x"] }\n', NUMBERS, undefined],
  ['a.mdx', '---\na: 1\n---\n', kind({ sections: ['Why'] }), '---\na: 1\n---\n\n{/* disable F.4.2 */}\n'],
  [
    'a.md',
    '---\na: 1\n---\n```\n',
    kind({ sections: ['Why'] }),
    '---\na: 1\n---\n\n<!-- disable F.4.2 -->\n\n```\n',
  ],
  ['a.md', BAD, { config: { comments: false } }, undefined],
  [
    'a.md',
    `---\ns: final\n---\n${BAD}`,
    kind({ lifecycle: { key: 's', frozen: { in: ['final'] } } }),
    undefined,
  ],
])('in %s with %j', async (path, text, scene, expected) => {
  expect(await excused(path, text, scene)).toBe(expected)
})

test('none is offered for a finding that compares with the base', async () => {
  const scene = {
    ...kind({ lifecycle: { key: 's', transitions: { x: [], y: [] } } }),
    base: { 'a.yaml': 's: x\n' },
  }
  expect(await excused('a.yaml', 's: y\n', scene)).toBeUndefined()
})

test('there is a place for it, whatever stands around the finding', async () => {
  const start = fc.constantFrom('', '> ', '- ', '  - ', '2. ', '## ', '> - ', '| x | ')
  const line = fc.oneof(
    start.map((prefix) => `${prefix}word`),
    fc.constantFrom('', '---', '|---|---|', 'word\\', '[b]: a.md'),
  )
  const lines = fc.array(line, { maxLength: 3 })
  const property = fc.asyncProperty(lines, start, lines, async (above, prefix, below) => {
    const text = ['Top', '', ...above, prefix + BAD, ...below, ''].join('\n')
    fc.pre(lint(await repositoryOf({ 'a.md': text })).findings.length === 1)
    expect(await excused('a.md', text)).toContain('LINK.FILE -->')
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})
