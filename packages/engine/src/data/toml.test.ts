import fc from 'fast-check'
import { parse, stringify } from 'smol-toml'
import { expect, test } from 'vitest'
import { readData } from './read.ts'
import { toPlain, valueAt } from './value.ts'

const TEXT = `# name = "no"
"a.b" . 'c' = 1.10 # ]
day = 2026-03-02 08:00:00
text = """
[[crew]]
name = \\""" """""
path = 'C:\\'
[[crew]]
name = ""
[ crew . cabin ]
beds = [ # one
  [1], { "" = true, x.y = 2 },
]
[[crew]]
name = '''it's'''
`

test.each([
  [['a.b', 'c'], 2, '1.10'],
  [['day'], 3, '2026-03-02 08:00:00'],
  [['text'], 4, '[[crew]]\nname = """ ""'],
  [['path'], 7, 'C:\\'],
  [['crew', 0, 'name'], 9, ''],
  [['crew', 0, 'cabin', 'beds', 1, 'x', 'y'], 12, '2'],
  [['crew', 1], 14, undefined],
  [['crew', 1, 'name'], 15, "it's"],
])('finds %j on line %i', (pointer, line, text) => {
  const value = valueAt(readData(TEXT, 'toml').root, pointer)
  expect([value.line, value.text]).toEqual([line, text])
})

test('reads what the parser reads, from any text', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a.#="\'\\\n[]{}, é') })
  const { table } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.integer(),
      fc.boolean(),
      fc.array(tie('value'), { maxLength: 3 }),
      tie('table'),
    ),
    table: fc.dictionary(text, tie('value'), { maxKeys: 3 }),
  }))
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'"\'#\n.[]{}, \\'))
  const property = fc.property(table, edit, (plain, [place, length, put]) => {
    const whole = stringify(plain)
    const at = place % (whole.length + 1)
    for (const source of [whole, whole.slice(0, at) + put + whole.slice(at + length)]) {
      const { root } = readData(source, 'toml')
      if (root)
        expect(JSON.parse(JSON.stringify(toPlain(root)))).toEqual(JSON.parse(JSON.stringify(parse(source))))
      else expect(() => parse(source)).toThrow()
    }
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('does not quote the file in an error, and stops at the limit of depth', () => {
  expect(readData('a = 1\nkey = "tide" x\n', 'toml').problem).toMatchObject({
    message: expect.not.stringContaining('tide'),
    at: { line: 2 },
  })
  expect(readData(`${'a.'.repeat(300)}a = 1`, 'toml').problem.reason).toBe('limit')
})
