import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './broken-anchor.ts'

const { lint } = tester(check)
const target = {
  'fares.md':
    '# Fähre & Co.\n## 2. Day tickets\n## Same\n## Same\n## Dogs {#Pets}\n<a name="Pier"></a>\n\n```\n## Fenced\n```\n',
  'fares.txt': '',
  'binary.md': '\0\0\0',
}
const linking = (url) => ({ ...target, 'a.md': `[a](${url})\n` })

test.each([
  ['fares.md#fenced', 'fares.md has no heading or anchor "#fenced"; name one of its headings'],
  ['fares.md#same-2', 'fares.md has no heading or anchor "#same-2"; did you mean "#same-1"?'],
  [
    'fares.md#14-day-tickets',
    'fares.md has no heading or anchor "#14-day-tickets"; did you mean "#2-day-tickets"?',
  ],
  ['#same', 'this file has no heading or anchor "#same"; name one of its headings'],
])('reports %s', async (url, message) => {
  expect(await lint(linking(url))).toEqual([`a.md:1 ${message}`])
})

test.each([
  ...[
    'F%C3%A4hre--co',
    'same-1',
    'pets',
    'pier',
    'user-content-same',
    '',
    'top',
    'L10',
    'L10-L12',
    '{id}',
  ].map((fragment) => `fares.md#${fragment}`),
  ...['gone.md', 'fares.txt', 'binary.md', '.', 'https://example.com/a.md'].map((path) => `${path}#x`),
])('passes %s', async (url) => {
  expect(await lint(linking(url))).toEqual([])
})

test('leaves templates alone', async () => {
  expect(await lint({ 'templates/a.md': '[a](#x)\n' })).toEqual([])
})
