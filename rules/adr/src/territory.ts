import type { Repository, Territory } from '@agency-lint/engine/rules'
import { agencyRecords } from './agency/records.ts'
import { standaloneRecords } from './standalone/records.ts'

export const territory = (repo: Repository): Territory => ({
  places: ['any folder named like adr or decisions', 'the folder that .adr-dir or .log4brains.yml names'],
  known: [...standaloneRecords(repo), ...agencyRecords(repo)].map(({ path }) => path),
})
