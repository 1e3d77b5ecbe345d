import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './readme-partition.ts'

const { findings, lint } = tester(check)
const [BEGIN, END] = ['<!-- BEGIN DYNAMIC -->', '<!-- END DYNAMIC -->']
const readme = (lines) => ({ 'tasks/001-paint/readme.md': ['---', '---', ...lines].join('\n') })

test.each([
  [[], ['## Purpose', '## Trivia', '<!--begin   dynamic-->', '## Blockers', '### Files', '## More', END]],
  [['missing-marker'], ['## Blockers', `\`${BEGIN}\``, '```', END, '```']],
  [['unbalanced-marker 1'], [BEGIN, '## Blockers']],
  [['unbalanced-marker 2'], ['## Blockers', END]],
  [['unbalanced-marker 1'], [END, BEGIN]],
  [['multiple-markers 3'], [BEGIN, END, BEGIN, END]],
  [
    ['multiple-markers 3', 'misplaced-section 4'],
    [BEGIN, END, END, '## Blockers'],
  ],
  [
    ['misplaced-section 1', 'misplaced-section 3', 'misplaced-section 5'],
    ['## open blockers:', BEGIN, '## What (and how)', END, '## Files'],
  ],
])('finds %j in %j', async (expected, lines) => {
  const found = await findings(readme(lines))
  expect(found.map(({ message, at }) => `${message.split(':')[0]} ${at ? at.line - 2 : ''}`.trim())).toEqual(
    expected,
  )
})

test('names a misplaced section, and where it belongs', async () => {
  expect(await lint(readme([BEGIN, '## Files', END]))).toEqual([
    `tasks/001-paint/readme.md:4 misplaced-section:"Files" is a static section; move it above ${BEGIN}`,
  ])
})

test('judges the readmes of task, prompt and research folders only', async () => {
  const judged = ['prompts/a/readme.md', 'research/a/readme.md', 'tasks/001-a/readme.md']
  const others = [
    'tasks/readme.md',
    'research/gpt/readme.md',
    'research/a/output/readme.md',
    'skills/a/readme.md',
    'tasks/.trash/readme.md',
  ]
  const found = await findings(
    Object.fromEntries([...judged, ...others].map((path) => [path, '---\na: b\n---\n'])),
  )
  expect(found.map(({ path }) => path)).toEqual(judged)
})
