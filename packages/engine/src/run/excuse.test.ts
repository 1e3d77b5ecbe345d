import { repositoryOf } from '@agency-lint/testing'
import { describe, expect, test, vi } from 'vitest'
import { Reader } from '../files/reader.ts'
import { planFixes } from './fix.ts'
import { lint } from './lint.ts'

const next = (names = 'LINK.FILE') => `<!-- agency-lint-disable-next-line ${names} -->`
const off = (names = 'LINK.FILE') => `<!-- agency-lint-disable ${names} -->`
const on = (names = '') => `<!-- agency-lint-enable ${names} -->`
const BAD = '[a](gone.md)'

/** What stands, less what is said of the comments themselves. */
async function standing(files, scene, options) {
  const { findings } = lint(await repositoryOf(files, scene), options)
  return findings.filter(({ code }) => code !== 'WAIVER.COMMENT').map(({ code, at }) => `${code}:${at?.line}`)
}
const linesLeft = async (path, lines, scene) =>
  (await standing({ [path]: `${lines.join('\n')}\n` }, scene)).map((one) => Number(one.split(':')[1]))

test.each([
  ['the next line only', [next(), BAD, BAD], [3]],
  ['across blank lines', [next(), '', '  ', BAD], []],
  ['by name', [next('linkage/broken-link'), BAD], []],
  ['by pack, with a reason', [next('linkage -- made by the build, later'), BAD], []],
  ['not by a word of the reason', [next('LINK.ANCHOR -- not LINK.FILE'), BAD], [2]],
  ['several checks', [next('LINK.FILE,LINK.ANCHOR'), `${BAD} [b](#gone)`], []],
  ['below another comment of ours', [next(), next('LINK.ANCHOR'), `${BAD} [b](#gone)`], []],
  ['from the end of a line', [`${BAD} ${next()}`, BAD], [1]],
  [
    'in a quote, over two lines',
    ['> <!-- agency-lint-disable-next-line', '> LINK.FILE -->', '>', `> ${BAD}`],
    [],
  ],
  ['nothing without a name', [next(''), BAD, '', off(''), BAD], [2, 5]],
  ['a stretch', [BAD, off(), BAD, '', BAD, on(), BAD], [1, 7]],
  ['part of a line', [`${BAD} ${off()} ${BAD} ${on()} ${BAD}`], [1, 1]],
  ['up to the enable that names it', [off('linkage'), on('LINK.ANCHOR'), BAD, on('LINK.FILE'), BAD], [5]],
  ['nothing from a code block', ['```', off(), '```', '', `    ${off()}`, '', BAD], [7]],
  ['nothing from a code span', [`\`${off()}\``, BAD], [2]],
  ['nothing from a heading', ['# agency-lint-disable LINK.FILE', BAD], [2]],
  ['nothing in the syntax of MDX', ['{/* agency-lint-disable LINK.FILE */}', BAD], [2]],
  ['the body from the frontmatter', ['---', '# agency-lint-disable LINK.FILE', 'a: 1', '---', BAD], []],
  ['nothing from a value', ['---', `a: "${off()}"`, '---', BAD], [4]],
])('a comment excuses %s', async (_, lines, expected) => {
  expect(await linesLeft('a.md', lines)).toEqual(expected)
})

describe('in the documents of a kind', () => {
  const schema = { properties: { n: { type: 'number' } } }
  const config = { kinds: { rfc: { files: 'rfcs/*', schema } } }
  const NEXT = '# agency-lint-disable-next-line FM.VALUE'
  const OFF = '# agency-lint-disable FM.VALUE'

  test.each([
    ['md', ['---', 'a: 1', NEXT, 'n: x', '---'], []],
    ['yaml', [`a: [1, {b: 2}] ${NEXT} -- why`, '', 'n: x'], []],
    ['yaml', ['a: |', `  ${OFF}`, `b: " ${OFF}`, `  ${OFF} "`, 'n: x'], [5]],
    ['yaml', ['a: |', '  text', NEXT, 'n: x'], []],
    ['toml', [`a = 'C:\\' ${NEXT}`, 'n = "x"'], []],
    ['toml', ['a = """\\"""', `${OFF} """`, `b = "\\" ${OFF} "`, "c = '''", `${OFF} '''`, 'n = "x"'], [6]],
  ])('%s with %j', async (ending, lines, expected) => {
    expect(await linesLeft(`rfcs/a.${ending}`, lines, { config })).toEqual(expected)
  })

  test.each([
    ['{/* agency-lint-disable F.4.2 */}', []],
    ['{ /*\n agency-lint-disable F.4.2 -- *why* */ }', []],
    ['```\n{/* agency-lint-disable F.4.2 */}\n```', ['F.4.2:undefined']],
    ['<Tip text="{/* agency-lint-disable F.4.2 */}" />', ['F.4.2:undefined']],
    ['<Tip>\n\n    {/* agency-lint-disable F.4.2 */}\n\n</Tip>', []],
    ['`{/* agency-lint-disable F.4.2 */}`', ['F.4.2:undefined']],
    ['{/* agency-lint-disable F.4.2 */}\n\n{/* agency-lint-enable */}', ['F.4.2:undefined']],
    ['{/* agency-lint-disable-next-line F.4.2 */}', ['F.4.2:undefined']],
  ])('a finding without a line, in MDX with %j', async (body, expected) => {
    const config = { kinds: { rfc: { files: 'rfcs/*', sections: ['Summary'] } } }
    expect(await standing({ 'rfcs/a.mdx': `---\na: 1\n---\n\n${body}\n` }, { config })).toEqual(expected)
  })

  test('--fix leaves an excused finding alone', async () => {
    const config = { kinds: { rfc: { files: 'rfcs/*', index: 'index.md' } } }
    const fixed = async (index) =>
      planFixes(await repositoryOf({ 'rfcs/a.md': '---\na: 1\n---\n', 'index.md': index }, { config })).files
        .size
    expect([await fixed('# RFCs\n'), await fixed(`${off('INDEX.ENTRY')}\n\n# RFCs\n`)]).toEqual([1, 0])
  })
})

test('`comments: false` switches them off', async () => {
  expect(await linesLeft('a.md', [next(), BAD], { config: { comments: false } })).toEqual([2])
})

test('excused findings count as waived, within the paths that are reported on', async () => {
  const repo = await repositoryOf({ 'a.md': `${off()}\n${BAD}\n${BAD}\n`, 'b.md': `${next()}\n${BAD}\n` })
  expect([lint(repo).waived, lint(repo, { paths: ['b.md'] }).waived]).toEqual([3, 1])
})

describe('with a base revision', () => {
  test('a finding is new once its comment is removed', async () => {
    const base = { 'a.md': `${next()}\n${BAD}\n\n[b](lost.md)\n` }
    expect(await standing({}, { base }, { onlyNew: true })).toEqual([])
    const files = { 'a.md': `${BAD}\n\n[b](lost.md)\n` }
    expect(await standing(files, { base }, { onlyNew: true })).toEqual(['LINK.FILE:1'])
  })

  test('a link whose target the change moves can be excused', async () => {
    const base = { 'a.md': `${next()}\n${BAD}\n`, 'gone.md': '# Fares\n' }
    expect(await standing({ 'gone.md': null, 'here.md': '# Fares\n' }, { base })).toEqual([])
  })

  const lifecycle = { key: 'status', transitions: { draft: ['final'], old: [] }, frozen: { in: ['final'] } }
  const config = {
    kinds: { rfc: { files: 'rfc.md', lifecycle } },
    together: [{ when: 'api', update: 'log.md' }],
  }
  const ALL = '# agency-lint-disable lifecycle, readme, linkage'
  const rfc = (status, body = BAD) => ({ 'rfc.md': `---\n${ALL}\nstatus: ${status}\n---\n\n${body}\n` })

  test.each([
    ['STATE.FROZEN:6', rfc('final'), rfc('final', 'Dogs pay.')],
    ['STATE.FROZEN:6', rfc('final'), rfc('final', `${next()}\n${BAD}`)],
    ['STATE.TRANSITION:3', rfc('old'), rfc('draft')],
    ['CHANGE.TOGETHER:undefined', { api: '1', 'log.md': off('CHANGE.TOGETHER') }, { api: '2' }],
  ])('no comment excuses %s', async (expected, base, files) => {
    expect(await standing(files, { config, base })).toEqual([expected])
  })

  test('a comment may be added to the frontmatter of a frozen document', async () => {
    const base = { 'rfc.md': rfc('final')['rfc.md'].replace(`${ALL}\n`, '') }
    expect(await standing(rfc('final'), { config, base })).toEqual([])
  })
})

test('a file without the word is not parsed, and a warm run opens none', async () => {
  const files = { 'a.md': `${next()}\n${BAD}\n`, 'b.md': '# B\n\n<!-- a note -->\n' }
  const reader = new Reader('satteri', new Map(), new Map())
  const [open, parse] = [vi.spyOn(reader, 'open'), vi.spyOn(reader, 'parse')]
  const waived = async (more) => lint(await repositoryOf(more, { base: files }, reader)).waived
  expect(await waived({})).toBe(1)
  expect(parse.mock.calls.map(([{ path }]) => path)).not.toContain('b.md')
  open.mockClear()
  expect([await waived({}), await waived({ 'c.md': '# C\n' })]).toEqual([1, 1])
  expect(new Set(open.mock.calls.map(([, path]) => path))).toEqual(new Set(['c.md']))
})
