import { defineCheck, type Entry } from '@agency-lint/engine/rules'
import { spec } from './examples.ts'
import { rejects } from './reviews.ts'
import { columnOf, filesOfRuns, itemsOf, type Run } from './runs.ts'

interface Count {
  in: 'suite' | 'spec' | 'report'
  key: string
  of: string
  /** `undefined` if it cannot be known. */
  actual: (entry: Entry, run: Run) => number | undefined
}

const COUNTS: Count[] = [
  {
    in: 'suite',
    key: 'total_cases',
    of: 'test cases',
    actual: (suite) => itemsOf(suite, 'test_cases')?.length,
  },
  {
    in: 'suite',
    key: 'critical_cases',
    of: 'critical test cases',
    actual: (suite) =>
      columnOf(suite, 'test_cases', 'priority')?.filter((level) => level === 'critical').length,
  },
  { in: 'spec', key: 'total_adrs', of: 'ADRs', actual: (entry) => itemsOf(entry, 'adrs')?.length },
  {
    in: 'report',
    key: 'total_retries',
    of: 'reviews that reject',
    actual: (_, { reviews }) =>
      reviews.every((review) => review.knows('verdict')) ? reviews.filter(rejects).length : undefined,
  },
  {
    in: 'report',
    key: 'total_findings',
    of: 'findings in the last review',
    actual(_, { reviews }) {
      const last = reviews.at(-1)
      return last ? itemsOf(last, 'findings')?.length : 0
    },
  },
]

export default defineCheck({
  code: 'PIPE.COUNT',
  name: 'pipeline/count',
  tier: 'strict',
  docs: {
    summary: 'A count that a file gives is right.',
    details: COUNTS.map(({ key, of }) => `- \`${key}\` counts the ${of}.`).join('\n'),
    example: { failing: spec({ total_adrs: 2 }), passing: spec({ total_adrs: 0 }) },
  },
  each: ({ repo }) => filesOfRuns(repo, (run) => [run.suite, run.spec, run.report]),
  *judge({ entry, run }) {
    for (const { key, of, actual } of COUNTS.filter((count) => run[count.in] === entry)) {
      const [stated, counted] = [entry.value(key), actual(entry, run)]
      if (stated === undefined || counted === undefined || Number(stated) === counted) continue
      yield {
        message: `${key} is ${stated}, but the number of ${of} is ${counted}; correct it`,
        at: entry.at(key),
        subject: key,
      }
    }
  },
})
