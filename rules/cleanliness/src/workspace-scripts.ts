import { defineCheck } from '@agency-lint/engine/rules'
import { unlistedScripts } from './scripts.ts'

export default defineCheck({
  code: 'R.4.4',
  name: 'cleanliness/workspace-scripts',
  tier: 'advisory',
  strictVariable: 'FM_WORKSPACE_CLEANLINESS_STRICT',
  docs: {
    summary: 'The `workspace/` folder of a research workspace contains no leftover script or log.',
    details:
      'That is a `.py`, `.sh` or `.log` file other than `session.log`. To keep one, list it in `workspace/.cleanignore`: ' +
      'one pattern a line, relative to that folder. `*` crosses folders, and a final `/` covers a whole folder.',
    example: {
      given: { 'research/tides/workspace/fetch.py': 'print("tides")\n' },
      failing: {},
      passing: { 'research/tides/workspace/.cleanignore': 'fetch.py\n' },
    },
  },
  each: ({ repo }) => unlistedScripts(repo).filter(({ workspace }) => workspace !== undefined),
  judge: () => [
    {
      message:
        'a script or log is left in the research workspace; delete it, or list it in workspace/.cleanignore to keep it',
    },
  ],
})
