import {
  claimedFaults,
  defineCheck,
  knownItems,
  quote,
  type Entry,
  type Problem,
} from '@agency-lint/engine/rules'
import { stories, story, suite } from './examples.ts'
import { columnOf, filesOfRuns, soundValuesOf } from './runs.ts'

export default defineCheck({
  code: 'PIPE.STORY',
  name: 'pipeline/story',
  tier: 'strict',
  docs: {
    summary:
      'Each test names a story, each story has a test, and `story_coverage` lists exactly the stories that are tested.',
    details: 'It is checked once a run has both its stories and its suite.',
    example: { given: suite(), failing: stories(story(1), story(2)), passing: stories(story(1)) },
  },
  claims: [{ kind: 'pipeline-record', faults: ['dangling'], keys: ['story_id'] }],
  each(context) {
    const dangling = new Map(claimedFaults(context).map(({ path, faults }) => [path, faults]))
    return filesOfRuns(context.repo, (run) => [run.suite]).map((file) => ({
      ...file,
      faults: dangling.get(file.path) ?? [],
    }))
  },
  *judge({ entry, run, faults }) {
    if (!run.stories) return
    yield* faults
    const tested = columnOf(entry, 'test_cases', 'story_id')
    if (tested)
      yield* [...untested(run.stories, new Set(tested), entry), ...overstated(entry, new Set(tested))]
    yield* understated(entry)
  },
})

function untested(all: Entry, tested: ReadonlySet<string>, tests: Entry): Problem[] {
  return soundValuesOf(all, [], 'story_id')
    .filter((id) => !tested.has(id))
    .map((id) => ({
      message: `the story ${quote(id)} has no test; add one to test_cases`,
      at: tests.at('test_cases'),
    }))
}

function overstated(tests: Entry, tested: ReadonlySet<string>): Problem[] {
  return knownItems(tests, ['story_coverage'])
    .filter(({ text }) => !tested.has(text))
    .map((item) => ({
      message: `story_coverage lists ${quote(item.text)}, which no test names; remove it, or add a test`,
      at: item,
    }))
}

function understated(tests: Entry): Problem[] {
  if (!tests.knows('story_coverage')) return []
  const covered = new Set(tests.values('story_coverage'))
  return soundValuesOf(tests, ['test_cases'], 'story_id')
    .filter((id) => !covered.has(id))
    .map((id) => ({
      message: `story_coverage lacks ${quote(id)}, which a test names; add it`,
      at: tests.at('story_coverage'),
    }))
}
