import { decode, encode } from '@agency-lint/engine'
import { repositoryOf } from '@agency-lint/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planKeys } from './keys.ts'
import { afterPlan } from './plan.ts'

// What may follow a key's colon. `# own` is a comment that an edit of that key must keep.
const SCALARS = [
  ' plain',
  ' 017 # own',
  " 'it''s' # own",
  ' "say \\"a\\""',
  ' two\n  lines',
  '\n  below',
  ' >- # own\n  folded\n  text',
  ' |\n  literal\n\n  # text',
  ' a: colon',
  ' "a "b" c"',
]
const NULLS = ['', ' # own', ' ~', ' null # own']
const LISTS = [
  ' [] # own',
  ' [old, "b, c"] # own',
  " [ 'a', old, ]",
  ' [\n  a, # own\n  old\n  ]',
  '\n  - a # own\n  - old',
  ' # own\n- "old"\n\n- "old"',
  "\n    - old\n    # own\n    - 'b'",
  '\n  - a.py: new\n  - old',
  '\n  - old\n  - |\n    block',
]
const OTHERS = [...SCALARS, ...NULLS, ...LISTS, '\n  inner: 1', ' { a: 1 }']

const neighbours = (prefix) =>
  fc
    .array(fc.tuple(fc.constantFrom('', '\n', '# note\n'), fc.constantFrom(...OTHERS)), { maxLength: 2 })
    .map((entries) => entries.map(([above, value], index) => `${above}${prefix}${index}:${value}\n`).join(''))

const values = fc.oneof(
  fc.constantFrom('P1', '007', 'null', '', 'a: b', 'x # y', 'one\ntwo', 'ends\n', '---'),
  fc.string({ unit: fc.constantFrom(...'a1 :#-,[]{}&*|>\'"\\é€'), maxLength: 6 }),
)

const operations = fc.oneof(
  fc.record({
    type: fc.constant('set'),
    value: values,
    held: fc.constantFrom(undefined, ...SCALARS, ...NULLS),
  }),
  fc.record({
    type: fc.constant('append'),
    value: values,
    held: fc.constantFrom(undefined, ...LISTS, ...NULLS),
  }),
  fc.record({ type: fc.constant('remove'), value: fc.constant('old'), held: fc.constantFrom(...LISTS) }),
  fc.record({ type: fc.constant('unset'), held: fc.constantFrom(...OTHERS) }),
)

const files = fc.record({
  above: neighbours('a'),
  below: neighbours('z'),
  body: fc.constantFrom('', '\n', '\n\n# Café\n\nk: body'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be', 'windows-1252'),
})

test('an edit changes only its own lines, and reads back as the value given', async () => {
  const empty = await repositoryOf({})
  const check = ({ held, ...operation }, { above, below, body, newline, encoding }) => {
    const inFile = (text) => text.replaceAll('\n', newline)
    const [head, tail] = held === undefined ? [above + below, ''] : [above, below]
    const [start, end] = [inFile(`---\n# é\n${head}`), inFile(`${tail}---${body}`)]
    const own = held === undefined ? '' : inFile(`k:${held}\n`)
    const repo = afterPlan(empty, {
      files: new Map([['a.md', encode({ raw: start + own + end, encoding })]]),
    })
    const before = repo.document('a.md')

    const next = afterPlan(repo, planKeys(repo, before, [{ ...operation, key: 'k' }]))
    const after = next.document('a.md')
    const written = decode(next.snapshot.read('a.md'))
    expect(written.encoding).toBe(encoding)
    // A first key goes above the comment, as there is no last key to follow.
    if (head !== '' || held !== undefined) expect(written.raw.slice(0, start.length)).toBe(start)
    expect(written.raw.slice(-end.length)).toBe(end)
    expect(written.raw.replaceAll(newline, '')).not.toMatch(/[\r\n]/)

    const { type, value } = operation
    const items = ({ fields }) => fields.get('k')?.value.items?.map((item) => item.text ?? item.asText) ?? []
    if (type === 'unset') return expect(written.raw).toBe(start + end)
    if (own.includes('# own'))
      expect(after.text.slice(after.fields.get('k').start, -`${tail}---${body}`.length)).toContain('# own')
    if (type === 'set') expect(after.fields.get('k').value.text).toBe(value)
    if (type === 'append') expect(new Set(items(after))).toEqual(new Set([...items(before), value]))
    if (type === 'remove') expect(items(after)).toEqual(items(before).filter((item) => item !== value))
    expect(planKeys(next, after, [{ ...operation, key: 'k' }]).files.size).toBe(0)
  }
  fc.assert(
    fc.property(operations, files, (operation, file) => void check(operation, file)),
    { seed: 1, numRuns: 600 },
  )
})
