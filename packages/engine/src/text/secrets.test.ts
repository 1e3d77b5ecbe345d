import fc from 'fast-check'
import { expect, test } from 'vitest'
import { quote } from '../util/wording.ts'
import { findSecrets, withoutSecrets } from './secrets.ts'

const KEY = `sk-${'x'.repeat(20)}`

test.each([
  [`a ${KEY} b`, [KEY]],
  [`"a\\n${KEY}"`, [KEY]],
  [`ta${KEY}`, []],
  [KEY.slice(0, -1), []],
])('finds the API keys in %j', (text, values) => {
  expect(findSecrets(text, []).map(({ value }) => value)).toEqual(values)
})

test.each([
  ['DB_PASSWORD', 'tide', 1],
  ['API_KEY', KEY, 1],
  ['API_KEY', '$OTHER', 0],
  ['API_KEY', '', 0],
  ['KEY_FILE', 'tide', 0],
])('takes %s=%s for %i secrets', (name, value, count) => {
  expect(findSecrets(value, [{ name, value, start: 0, end: value.length }])).toHaveLength(count)
})

test('leaves no character of a secret, wherever a quotation cuts it', () => {
  const secrets = fc.stringMatching(/^[0-9]{1,200}$/, { size: 'max' })
  const property = fc.property(secrets, fc.nat(130), (secret, lead) => {
    expect(withoutSecrets(`is ${quote('x'.repeat(lead) + '=' + secret)}; mend it`, [secret])).not.toMatch(
      /\d/,
    )
  })
  fc.assert(property, { seed: 1 })
})

test('hides a short secret where it is quoted, and an API key anywhere', () => {
  expect(withoutSecrets(`a test is "PIN=test", not "tests" or ${KEY}`, ['test'])).toBe(
    'a test is "PIN=***", not "tests" or ***',
  )
})
