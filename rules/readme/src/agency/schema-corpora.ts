import { defineCheck } from '@agency-lint/engine/rules'
import { readmeExample } from '../examples.ts'
import { judgingList } from './inventories.ts'

export default defineCheck({
  code: 'README.R.21',
  name: 'readme/schema-corpora',
  tier: 'advisory',
  docs: {
    summary: 'The README mentions every folder in `maintenance/schemas/`.',
    details:
      'Such a folder is costly to load, so readers need to know what it is for. Its name may be anywhere on the page.',
    example: {
      given: { 'maintenance/schemas/routes/route.json': '{}\n' },
      ...readmeExample('Plans for a ferry.', 'Only timetable tasks need `maintenance/schemas/routes/`.'),
    },
  },
  ...judgingList({ lists: 'maintenance/schemas/[!.]*/', covers: [], namedAnywhere: true }),
})
