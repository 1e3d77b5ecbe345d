import fc from 'fast-check'
import { expect, test } from 'vitest'
import { wordsOf } from './shell.ts'

test.each([
  ['"$DIR"/a.sh --fast', ['$DIR/a.sh', '--fast']],
  [String.raw`a\ b 'c "d' "e \" \f"`, ['a b', 'c "d', String.raw`e " \f`]],
  ['(a;b&&c|d)>e', ['a', 'b', 'c', 'd', 'e']],
  ['A=x/y B="1 2" run C=3', ['run', 'C=3']],
  ['a#b "#c" # d\ne\\\nf', ['a#b', '#c', 'ef']],
  ['"never closed', ['never closed']],
  ['A=1', []],
])('splits %j', (command, words) => {
  expect(wordsOf(command)).toEqual(words)
})

test('any words survive being quoted', () => {
  const quoted = (word) => `'${word.replaceAll("'", String.raw`'\''`)}'`
  fc.assert(
    fc.property(fc.array(fc.string()), (words) => {
      expect(wordsOf(words.map(quoted).join(' '))).toEqual(words)
    }),
    { seed: 1 },
  )
})
