import { defineCheck } from '@agency-lint/engine/rules'
import { deploymentFilesOf, distinct, problemIn } from './deployment-files.ts'
import { deployment, suite } from './examples.ts'
import { filesOfRuns, gateOf } from './runs.ts'
import { thresholdsIn } from './thresholds.ts'

export default defineCheck({
  code: 'PIPE.GATE',
  name: 'pipeline/gate',
  tier: 'strict',
  docs: {
    summary: "Each threshold in a deployment file equals the suite's quality gate.",
    details:
      'Coverage is the number after `--cov-fail-under` or `fail_under`. In YAML, the nested keys `coverage.minimum`, ' +
      '`performance.p95_threshold_ms` and `reliability.max_error_rate` count at any depth. The setting `gatePatterns` adds further forms.',
    example: {
      given: suite({ quality_gates: { min_unit_coverage: 85 } }),
      failing: deployment({ 'scripts/test.sh': 'pytest --cov-fail-under=60\n' }),
      passing: deployment({ 'scripts/test.sh': 'pytest --cov-fail-under=85\n' }),
    },
  },
  each: ({ repo }) => filesOfRuns(repo, (run) => [run.deployment]),
  *judge({ entry, run: { suite: tests } }, { repo }) {
    if (!tests) return
    for (const file of distinct(deploymentFilesOf(entry, repo))) {
      for (const { gate, value, at } of thresholdsIn(file, repo)) {
        const wanted = gateOf(tests, gate)
        if (wanted === undefined || wanted === value) continue
        yield problemIn(
          file,
          at,
          `the threshold is ${value}, but ${gate} is ${wanted} for ${tests.path}; make them the same`,
        )
      }
    }
  },
})
