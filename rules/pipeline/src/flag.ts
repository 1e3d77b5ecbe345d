import { defineCheck } from '@agency-lint/engine/rules'
import { finding, review } from './examples.ts'
import { findingsIn, FLAGGED } from './reviews.ts'
import { kindName } from './runs.ts'

const GRAVE = ['critical', 'high']

const findings = [finding(1, 'security', 'high')]

export default defineCheck({
  code: 'PIPE.FLAG',
  name: 'pipeline/flag',
  tier: 'strict',
  docs: {
    summary:
      '`security_passed` and `performance_passed` are true exactly when their category has no critical or high finding.',
    example: {
      failing: review(1, 'REJECT', { findings }),
      passing: review(1, 'REJECT', { security_passed: false, findings }),
    },
  },
  each: ({ repo }) => repo.entries(kindName('review')),
  *judge(entry) {
    const all = findingsIn(entry)
    for (const flagged of FLAGGED) {
      const key = `${flagged}_passed`
      const place = { at: entry.at(key), subject: key }
      const grave = all.find(
        ({ category, severity = '' }) => category === flagged && GRAVE.includes(severity),
      )
      if (grave && entry.value(key) === 'true')
        yield {
          message: `${key} is true despite the ${grave.severity ?? ''} finding ${grave.name}; make it false`,
          ...place,
        }
      const mayBeGrave = all.some(
        ({ category = flagged, severity = 'high' }) => category === flagged && GRAVE.includes(severity),
      )
      if (!mayBeGrave && entry.value(key) === 'false')
        yield {
          message: `${key} is false, but no ${flagged} finding is critical or high; make it true, or add the finding`,
          ...place,
        }
    }
  },
})
