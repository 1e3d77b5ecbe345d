import { defineCheck, leftBehind } from '@agency-lint/engine/rules'

const PATHS_ADDED = { 'api/openapi.yaml': 'openapi: 3.1.0\npaths: {}\n' }

export default defineCheck({
  code: 'CHANGE.TOGETHER',
  name: 'readme/change-together',
  tier: 'strict',
  docs: {
    summary:
      'A change to a file that the config names under `together` also changes the file that must follow it.',
    details:
      'Adding, editing and deleting all count. The change is all that differs from the base revision: HEAD, or the merge base with `--since`.',
    example: {
      given: { 'agency-lint.yaml': 'together:\n  - { when: api/openapi.yaml, update: CHANGELOG.md }\n' },
      base: { 'api/openapi.yaml': 'openapi: 3.1.0\n', 'CHANGELOG.md': '# Changes\n' },
      failing: PATHS_ADDED,
      passing: { ...PATHS_ADDED, 'CHANGELOG.md': '# Changes\n\n- The API has paths.\n' },
    },
  },
  each: ({ repo }) =>
    repo.base ? repo.declarations.together.map((pair) => ({ path: pair.update, pair })) : [],
  judge: ({ pair }, { repo }) => leftBehind(pair, repo),
})
