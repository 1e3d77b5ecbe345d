import {
  defineCheck,
  defineQuery,
  memoize,
  selfAndAncestors,
  someOf,
  unique,
  type Repository,
} from '@agency-lint/engine/rules'
import { configured, review, suite } from './examples.ts'
import { approves } from './reviews.ts'
import { columnOf, filesOfRuns, runFolders, settings } from './runs.ts'

const LEAST_PERCENT = 90

/** It starts a word, which in `testTc_001` a capital does. */
const TEST_ID = /(?:(?<![A-Za-z])t|(?<![A-Z])T)[Cc][-_](\d{3})(?!\d)/g

const TEST_IDS = defineQuery('pipeline/test-ids', ({ text }) =>
  unique([...text.matchAll(TEST_ID)].map(([, number = '']) => `TC-${number}`)),
)

const writtenIn = memoize((repo: Repository): Set<string> => {
  // A glob as wide as `**/*test*` matches the suite, which names every id.
  const runs = new Set(runFolders(repo))
  const isOfRun = (path: string): boolean =>
    path.endsWith('.json') && selfAndAncestors(path).some((step) => runs.has(step))
  const files = repo.documents(repo.optionsOf(settings).testGlobs).filter(({ path }) => !isOfRun(path))
  return new Set(files.flatMap((document) => document.read(TEST_IDS)))
})

export default defineCheck({
  code: 'PIPE.TESTS',
  name: 'pipeline/tests',
  tier: 'strict',
  docs: {
    summary: "When the last review approves, at least 90% of the suite's test ids appear in the test files.",
    details:
      'It is checked only where the setting `testGlobs` names those files. An id may be written `TC-001` or `tc_001`, in any case.',
    example: {
      given: { ...configured('testGlobs: [tests/**]'), ...suite(), ...review(1, 'APPROVE') },
      failing: { 'tests/test_refund.py': 'def test_refund(): ...\n' },
      passing: { 'tests/test_refund.py': 'def test_tc_001_refund(): ...\n' },
    },
  },
  each: ({ repo }) =>
    repo.optionsOf(settings).testGlobs.length > 0 ? filesOfRuns(repo, (run) => run.reviews.slice(-1)) : [],
  *judge({ entry, run }, { repo }) {
    if (!approves(entry) || !run.suite) return
    const ids = unique(columnOf(run.suite, 'test_cases', 'test_id') ?? [])
    const missing = ids.filter((id) => !writtenIn(repo).has(id))
    const found = ids.length - missing.length
    if (found * 100 >= ids.length * LEAST_PERCENT) return
    yield {
      message: `the review approves, but the test files name ${found} of ${ids.length} test ids, where ${LEAST_PERCENT}% are needed; add ${someOf(missing)}`,
      at: entry.at('verdict'),
      subject: missing,
    }
  },
})
