import { defineCheck } from '@agency-lint/engine/rules'
import { readmeExample } from '../examples.ts'
import { judgingOldDrift } from './inventories.ts'

const table = (script: string): string =>
  `| Linter | Checks |\n|---|---|\n| \`tools/${script}\` | Every berth is known. |`

export default defineCheck({
  code: 'README.R.7',
  name: 'readme/linter-table',
  tier: 'advisory',
  docs: {
    summary: 'The README names every linter in `tools/`, and its Linter table names none that is gone.',
    details:
      'A linter is a script called `check-*`, `lint-*` or `validate-*` in `tools/` or one folder below, other than `legacy/` and `tests/`. ' +
      'Its file name may be anywhere on the page. A README without a table whose first column is Linter is not checked.',
    example: {
      given: { 'tools/check-berths.sh': '' },
      ...readmeExample(table('check-ports.sh'), table('check-berths.sh')),
    },
  },
  ...judgingOldDrift({
    entries: { column: 'Linter' },
    lists: [
      'tools/{,*/}{check,lint,validate}-*',
      '!tools/{legacy,tests}/*',
      '!**/*.{md,txt,json,yaml,yml,toml}',
    ],
    covers: '**',
    namedAnywhere: true,
  }),
})
