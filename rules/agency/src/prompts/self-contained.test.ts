import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './self-contained.ts'

const { findings } = tester(check)
const found = async (text, config) =>
  (
    await findings({ 'prompts/tides/prompt.md': `---\nsummary: you mentioned\n---\n${text}` }, { config })
  ).map(({ at, message }) => `${at.line}:${at.column} ${message.split('"')[1]}`)

test.each([
  ['As we discussed, skip the port you mentioned.', ['4:1 as we discussed', '4:32 you mentioned']],
  ['- Use\n  the list from **this**\n  _conversation_.', ['5:19 this conversation']],
  ['## Earlier you said', ['4:4 earlier you said']],
  ['| a |\n|---|\n| you mentioned |', ['6:3 you mentioned']],
  ['<context>\nIn our previous\nrun.\n</context>', ['5:1 in our previous']],
])('finds each phrase in %j', async (text, expected) => {
  expect(await found(text)).toEqual(expected)
})

test.each([
  'Bayou mentioned this conversationalist.',
  '> as we discussed',
  '```\nyou mentioned\n```',
  'Avoid `you mentioned`, and you `really` mentioned.',
  'Text. <!-- you mentioned -->',
  '<!--\nyou mentioned\n-->',
  '<div title="you mentioned">\n<code>you mentioned</code>\n</div>',
  'It is for you\n\nmentioned above.',
])('passes %j', async (text) => {
  expect(await found(text)).toEqual([])
})

test('the phrases can be configured, and are no patterns', async () => {
  const withPhrases = (phrases) =>
    found('As you mentioned (above), or a.b, not axb.', { rules: { prompts: { phrases } } })
  expect(await withPhrases(['a.b', '(above)'])).toEqual(['4:18 (above)', '4:30 a.b'])
  expect(await withPhrases([])).toEqual([])
})
