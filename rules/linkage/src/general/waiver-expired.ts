import { defineCheck, isExpired, quote } from '@agency-lint/engine/rules'
import { ofWaiverFile, onRow, waiverFile } from './waiver-file.ts'

export default defineCheck({
  code: 'WAIVER.EXPIRED',
  name: 'linkage/waiver-expired',
  tier: 'advisory',
  docs: {
    summary: 'No waiver is past its expiry.',
    details:
      'A row still applies on the day of its expiry. After that it waives nothing, and its findings are back.',
    example: {
      failing: waiverFile('docs/old/*', 'LINK.FILE', 'Until the move is done', '2020-01-31'),
      passing: waiverFile('docs/old/*', 'LINK.FILE', 'Until the move is done', '2099-01-31'),
    },
  },
  ...ofWaiverFile,
  judge: (_, { repo }) =>
    repo.waivers
      .filter((row) => isExpired(row, repo.today))
      .map((row) =>
        onRow(
          row,
          `the waiver of ${row.rule} for ${quote(row.glob)} expired on ${row.expiry ?? ''}; delete the row, or give it a later day`,
        ),
      ),
})
