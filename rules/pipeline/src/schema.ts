import { defineCheck } from '@agency-lint/engine/rules'
import { stories, story } from './examples.ts'

export default defineCheck({
  code: 'PIPE.SCHEMA',
  name: 'pipeline/schema',
  tier: 'strict',
  docs: {
    summary: 'Each file of a run is JSON with the fields that the next role expects.',
    details: 'Values have the types that JSON gives them. A file that is not there yet is no fault.',
    example: { failing: stories(story(1, { story_id: 'US-1' })), passing: stories(story(1)) },
  },
  claims: [{ kind: 'pipeline-file' }],
})
