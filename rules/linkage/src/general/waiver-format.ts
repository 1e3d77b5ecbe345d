import { defineCheck } from '@agency-lint/engine/rules'
import { ofWaiverFile, onRow, waiverFile } from './waiver-file.ts'

export default defineCheck({
  code: 'WAIVER.FORMAT',
  name: 'linkage/waiver-format',
  tier: 'strict',
  docs: {
    summary: 'Each row of `tools/.frontmatter-waivers` has a path glob, a code, a rationale and an expiry.',
    details:
      'Tabs separate the four cells, and none may be empty. In the glob, `*` also matches slashes. The code is a whole one, or `*` for all. ' +
      'The expiry is the last day on which the row applies, as `YYYY-MM-DD`, or `-` for never. ' +
      'Blank lines, `#` comments and a header that starts with `path-glob` are skipped.\n\n' +
      'A malformed row waives nothing, and the other rows still work.',
    example: {
      failing: waiverFile('docs/old/*'),
      passing: waiverFile('docs/old/*', 'LINK.FILE', 'Kept as it was published', '-'),
    },
  },
  ...ofWaiverFile,
  judge: (_, { repo }) => repo.waivers.flatMap((row) => (row.problem ? onRow(row, row.problem) : [])),
})
