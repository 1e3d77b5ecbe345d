import { defineCheck } from '@agency-lint/engine/rules'
import { deploymentFilesOf } from './deployment-files.ts'
import { deployment } from './examples.ts'
import { kindName } from './runs.ts'
import { thresholdsIn } from './thresholds.ts'

export default defineCheck({
  code: 'PIPE.GATE_UNSEEN',
  name: 'pipeline/gate-unseen',
  tier: 'advisory',
  docs: {
    summary: 'Some deployment file has a coverage threshold.',
    details:
      'Otherwise nothing is seen to enforce the gate. If your tool spells it in another way, describe that in the setting `gatePatterns`.',
    example: {
      failing: deployment({ 'scripts/test.sh': 'pytest\n' }),
      passing: deployment({ 'scripts/test.sh': 'pytest --cov-fail-under=80\n' }),
    },
  },
  each: ({ repo }) => repo.entries(kindName('deployment')),
  *judge(entry, { repo }) {
    const mayHaveIt = deploymentFilesOf(entry, repo).some(
      (file) => !file || thresholdsIn(file, repo).some(({ gate }) => gate === 'min_unit_coverage'),
    )
    if (mayHaveIt) return
    yield {
      message:
        'no deployment file has a coverage threshold; add one such as --cov-fail-under, or describe yours in gatePatterns',
      at: entry.at('generated_files'),
    }
  },
})
