import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, listing, task } from './examples.ts'
import check from './blocked-path.ts'

const { lint } = tester(check)

test('an unfinished task may not list one, even by a glob', async () => {
  const files = {
    'src/.env': '',
    ...task('a1', listing('src/**')),
    ...task('b2', { status: 'completed', ...listing('.env') }),
  }
  expect(await lint(files)).toEqual([expect.stringContaining('task-a1.json:6 the task lists "src/.env"')])
})

test('a change may delete one, but neither add nor edit one', async () => {
  const base = { ...configured('blockedPaths: [keys/**]'), 'keys/a': '', 'keys/b': '', 'keys/c': '' }
  const findings = await lint({ 'keys/a': null, 'keys/b': '1', 'keys/d': '', '.env': '' }, { base })
  expect(findings.map((finding) => finding.split(' ')[0])).toEqual(['keys/b', 'keys/d'])
})
