import { createRequire } from 'node:module'
import { repositoryOf, Scratch } from '@agency-lint/testing'
import { Ajv } from 'ajv'
import addFormats from 'ajv-formats'
import { describe, expect, test } from 'vitest'
import { FORMATS } from './index.ts'

const at = (text, word) => {
  const start = text.indexOf(word)
  const lines = text.slice(0, start).split('\n')
  return { start, end: start + word.length, line: lines.length, column: lines.at(-1).length + 1 }
}

const CHECK = { name: 'pack/what', docs: { summary: 'It must hold.', details: 'Because of `{x}`.' } }

/** Prints findings of `CHECK` on `a.md`, unless they say otherwise, in a root that is the folder `below` of a checkout. */
async function print(
  name,
  findings,
  { text = 'one\ntwo\n', below = '', variables = {}, isTerminal = false } = {},
) {
  const { format } = await FORMATS[name]()
  const defaults = {
    path: 'a.md',
    level: 'ERROR',
    code: 'X.1',
    name: CHECK.name,
    message: 'wrong',
    fixes: [],
  }
  const repo = await repositoryOf({ 'a.md': text, 'fähre #1.md': text, 'tasks/readme.md': '' })
  repo.policy.rules = [{ check: CHECK }]
  return format({
    findings: findings.map((finding) => ({ ...defaults, ...finding })),
    project: {
      place: { root: `/top/${below}`, checkout: { top: '/top' } },
      repo,
    },
    io: { variables, isTerminal: { stdout: isTerminal } },
  })
}

const TOP = { startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 }
const TWO = at('one\ntwo\n', 'wo')

describe('unix', () => {
  test('has a position and a severity on every line', async () => {
    expect(await print('unix', [{ at: TWO }, { level: 'WARN', path: 'tasks' }, { level: 'INFO' }])).toBe(
      'a.md:2:2: error: wrong [X.1]\ntasks:1:1: warning: wrong [X.1]\na.md:1:1: info: wrong [X.1]\n',
    )
  })

  test('keeps a finding on one line', async () => {
    expect(await print('unix', [{ path: 'a\n.md', message: 'b\r\x1b[2J' }])).toBe(
      'a\\n.md:1:1: error: b\\r\\u001b[2J [X.1]\n',
    )
  })
})

describe('github', () => {
  test("names files from git's top level", async () => {
    expect(await print('github', [{ at: TWO }, { level: 'INFO', path: '.' }], { below: 'docs' })).toBe(
      '::error file=docs/a.md,line=2,col=2,title=X.1 (pack/what)::docs/a.md:2: wrong [X.1]\n' +
        '::notice file=docs,title=X.1 (pack/what)::docs: wrong [X.1]\n',
    )
  })

  test('lets no text start a command or a property', async () => {
    expect(
      await print('github', [{ level: 'WARN', path: 'a,line=9::b.md', message: '5%0A\n::error::x' }]),
    ).toBe(
      '::warning file=a%2Cline=9%3A%3Ab.md,title=X.1 (pack/what)::a,line=9::b.md: 5%250A%0A::error::x [X.1]\n',
    )
  })
})

describe('sarif', () => {
  // The schema is written in draft 04, of which it uses nothing that draft 07 reads otherwise but these two keys.
  const schema = {
    ...createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
  }
  delete schema.$schema
  delete schema.id
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema)
  const valid = (output) => {
    const log = JSON.parse(output)
    validate(log)
    expect(validate.errors).toBeNull()
    return log.runs[0]
  }

  test('the schema rejects a bad log', () => {
    expect(validate({ version: '2.1.0', runs: [{ tool: { driver: {} } }] })).toBe(false)
  })

  test('is valid without findings', async () => {
    expect(valid(await print('sarif', [])).results).toEqual([])
  })

  test('has one rule for each code, and a URI from the top level for each path', async () => {
    const findings = [
      { at: TWO, path: 'fähre #1.md' },
      { code: 'X.2', level: 'INFO', path: 'tasks' },
      { level: 'WARN' },
    ]
    const { tool, results } = valid(await print('sarif', findings, { below: 'docs' }))
    expect(tool.driver.rules.map(({ id, shortDescription }) => [id, shortDescription.text])).toEqual([
      ['X.1', 'It must hold.'],
      ['X.2', 'It must hold.'],
    ])
    expect(
      results.map(({ ruleIndex, level, locations: [{ physicalLocation }] }) => [
        ruleIndex,
        level,
        physicalLocation.artifactLocation.uri,
        physicalLocation.region,
      ]),
    ).toEqual([
      [0, 'error', 'docs/f%C3%A4hre%20%231.md', { startLine: 2, startColumn: 2, endLine: 2, endColumn: 4 }],
      [1, 'note', 'docs/tasks/readme.md', TOP],
      [0, 'warning', 'docs/a.md', TOP],
    ])
    expect(results[1].message.text).toBe('tasks: wrong')
  })

  test('gives each finding a fingerprint of its own, whatever its line', async () => {
    const printsOf = async (...findings) =>
      valid(await print('sarif', findings)).results.map(
        (result) => result.partialFingerprints.primaryLocationLineHash,
      )
    const prints = await printsOf({}, {}, { message: 'other' })
    expect(new Set(prints).size).toBe(3)
    expect(await printsOf({ at: TWO })).toEqual(prints.slice(0, 1))
  })

  test('makes neither a placeholder nor a link of quoted text', async () => {
    const { results } = valid(await print('sarif', [{ message: '"{0} [a](b)"' }, { message: 'write []' }]))
    expect(results.map(({ message }) => message.text)).toEqual(['"{{0}} \\[a\\](b)"', 'write []'])
  })

  test('is valid for a real run', async () => {
    const repo = new Scratch({ 'docs/agency-lint.yaml': 'ignore: []\n', 'docs/a b.md': '\0' })
    const { results } = valid((await repo.run(['--format', 'sarif'], { cwd: 'docs' })).stdout)
    expect(results).toMatchObject([
      {
        ruleId: 'INPUT.ENCODING',
        locations: [{ physicalLocation: { artifactLocation: { uri: 'docs/a%20b.md' } } }],
      },
    ])
  })
})

describe('pretty', () => {
  const frame = async (text, word) =>
    (await print('pretty', [{ at: at(text, word) }], { text })).split('\n').slice(2, 4)

  test('shows the line, the place and the fix', async () => {
    expect(
      await print('pretty', [
        { at: TWO, fixes: [{ title: 'add it' }] },
        { level: 'WARN', path: 'tasks' },
      ]),
    ).toBe(
      [
        'warning X.1: wrong (pack/what)',
        ' --> tasks',
        '',
        '==== 1 error ====',
        '',
        'error X.1: wrong (pack/what)',
        ' --> a.md:2:2',
        '2 | two',
        '  |  ^^',
        '  = --fix would add it',
        '',
        '',
      ].join('\n'),
    )
  })

  test('folds the warnings of a code that many files have, and no errors', async () => {
    const across = (paths, more) => [...paths].map((path) => ({ path, level: 'WARN', ...more }))
    const output = await print('pretty', [
      ...across('ab\ncde'),
      ...across('aaaabcd', { code: 'Y.1' }),
      ...across('abcde', { level: 'ERROR' }),
    ])
    expect(output).toContain(
      ' --> a\n  = and 5 more like it, in b, \\n and 3 more; --format text lists them\n',
    )
    const counts = ['warning X.1', 'warning Y.1', 'error X.1'].map((head) => output.split(head).length - 1)
    expect(counts).toEqual([1, 7, 5])
  })

  test('quotes nothing of a file that holds a secret', async () => {
    const output = await print('pretty', [{ at: TWO, concealed: true, fixes: [{ title: 'drop two' }] }])
    expect(output).toBe('error X.1: wrong (pack/what)\n --> a.md:2:2\n  = --fix corrects it\n\n')
  })

  test('keeps the mark in place after tabs, wide characters and controls', async () => {
    expect(await frame('\t港e\u0301\x1b bad\n', 'bad')).toEqual([
      '1 |   港e\u0301\\u001b bad',
      `  | ${' '.repeat(12)}^^^`,
    ])
  })

  test('marks only the first line of a span', async () => {
    expect(await frame('a b\nc\n', 'b\nc')).toEqual(['1 | a b', '  |   ^'])
  })

  test('cuts a long line around the place', async () => {
    expect(await frame(`${'a'.repeat(500)}bad${'z'.repeat(500)}`, 'bad')).toEqual([
      `1 | …${'a'.repeat(30)}bad${'z'.repeat(67)}…`,
      `  | ${' '.repeat(31)}^^^`,
    ])
  })

  test.each([
    [{ isTerminal: true }, true],
    [{ isTerminal: true, variables: { NO_COLOR: '1' } }, false],
    [{ isTerminal: true, variables: { FORCE_COLOR: '0' } }, false],
    [{ variables: { FORCE_COLOR: '1' } }, true],
  ])('colours %j: %s', async (scene, isColoured) => {
    expect((await print('pretty', [{}], scene)).includes('\x1b[31m')).toBe(isColoured)
  })
})
