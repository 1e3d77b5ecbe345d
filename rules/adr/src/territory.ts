import { countOf, type Repository, type Territory } from '@agency-lint/engine/rules'
import { agencyRecords } from './agency/records.ts'
import { standaloneRecords, unreadLogs } from './standalone/records.ts'

export const territory = (repo: Repository): Territory => ({
  places: ['any folder named like adr or decisions', 'the folder that .adr-dir or .log4brains.yml names'],
  known: [...standaloneRecords(repo), ...agencyRecords(repo)].map(({ path }) => path),
  unread: unreadLogs(repo).map(
    ({ folder, unread }) =>
      `The decision log in ${folder} is not checked: its ${countOf(unread.length, 'record')} in reStructuredText or AsciiDoc cannot be read.`,
  ),
})
