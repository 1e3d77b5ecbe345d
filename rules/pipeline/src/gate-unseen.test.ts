import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, deployment } from './examples.ts'
import check from './gate-unseen.ts'

const { lint } = tester(check)

test.each([
  [
    'another gate only',
    deployment({ 'a.yml': 'performance: { p95_threshold_ms: 200 }' }),
    [/:3 no deployment file has a coverage/],
  ],
  ['a real file without it', { ...deployment({ a: 'fail_under=80' }), a: '' }, [/no deployment file/]],
  ['a YAML key', deployment({ a: '', 'a.yml': 'coverage: { minimum: 1 }' }), []],
  [
    'a pattern',
    { ...configured("gatePatterns: { min_unit_coverage: 'lines=(..)' }"), ...deployment({ a: 'lines=80' }) },
    [],
  ],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
