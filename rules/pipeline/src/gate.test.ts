import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, deployment, suite } from './examples.ts'
import check from './gate.ts'

const { lint } = tester(check)
const run = (files, quality_gates) => ({ ...suite({ quality_gates }), ...deployment(files) })
const YAML =
  'a: 1\n---\ngates:\n  - coverage: { minimum: 80.0 }\n    performance: { p95_threshold_ms: "250" }\n    reliability: { max_error_rate: 1 }\n    minimum: 3\n'

test.each([
  [
    'content',
    run({ 'a.toml': 'fail_under = 79.5' }),
    [/config.json:6 in the content of "a.toml", the threshold is 79.5, but min_unit_coverage is 80/],
  ],
  [
    'the real file',
    { ...run({ './a.sh': '--cov-fail-under=1' }), 'a.sh': '\n--cov-fail-under "60"' },
    [/^a.sh:2 the threshold is 60/],
  ],
  [
    'YAML keys',
    { ...run({ 'a.yml': '' }), 'a.yml': YAML },
    [/^a.yml:5 .* max_p95_response_ms is 200/, /^a.yml:6 .* is 0.1/],
  ],
  ['those keys elsewhere', run({ 'a.txt': YAML }), []],
  ['no number', run({ 'a.yml': 'coverage: { minimum: $MIN }' }), []],
  ['an unknown gate', run({ a: 'fail_under: 1' }, { min_unit_coverage: 101 }), []],
  ['an unknown field beside the gate', run({ a: 'fail_under: 1' }, { speed: 1 }), [/is 80/]],
  ['no suite', deployment({ a: 'fail_under: 1' }), []],
  [
    'a pattern',
    { ...configured("gatePatterns: { min_test_pass_rate: '^pass (.*)' }"), ...run({ a: '\npass 95' }) },
    [/95, but min_test_pass_rate is 100/],
  ],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
