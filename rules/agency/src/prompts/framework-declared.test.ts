import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './framework-declared.ts'

const { findings } = tester(check)
const NINE_WORDS = 'fits this well-known work, which has two fixed steps.'
const tags = async (value, body, config) =>
  (
    await findings({ 'prompts/tides/prompt.md': `---\nprompt_framework: ${value}\n---\n${body}` }, { config })
  ).map(({ message }) => /^framework-([^:]+):/.exec(message)[1])

test.each([
  ['RISEN', '`risen`', []],
  ['ReAct', 'ReAct-style', []],
  ['RISEN+ReAct', 'ReAct with RISEN', []],
  ['CoT', 'Chain of\nthought', []],
  ['CoT', '**Chain-of-Thought**', []],
  ['', 'It', ['missing-frontmatter']],
  ['[RISEN]', 'It', ['missing-frontmatter']],
  ['risen', 'It', ['non-canonical']],
  ['RISEN', 'Arisen', ['mismatch']],
  ['RISEN+ReAct', 'RISEN', ['mismatch']],
  ['RISEN', '<!-- RISEN -->\n```\nRISEN\n```\n', ['mismatch', 'no-rationale']],
])('%j explained as %j gives %j', async (value, opening, expected) => {
  expect(await tags(value, `## Framework\n${opening} ${NINE_WORDS}\n## Role\nRISEN`)).toEqual(expected)
})

test('without the section, nothing is said of its text', async () => {
  expect(await tags('RISEN', '### Framework\n')).toEqual(['missing-section'])
})

test('the frameworks and the length can be configured', async () => {
  const config = { rules: { 'PROMPT.FRAMEWORK': { frameworks: ['STAR'], minWords: 2 } } }
  expect(await tags('STAR', '## Framework\nSTAR fits.', config)).toEqual([])
})
