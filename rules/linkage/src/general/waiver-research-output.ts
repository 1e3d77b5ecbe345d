import { defineCheck, isInForce, quote } from '@agency-lint/engine/rules'
import { ofWaiverFile, onRow, waiverFile } from './waiver-file.ts'

export default defineCheck({
  code: 'WAIVER.RESEARCH-OUTPUT',
  name: 'linkage/waiver-research-output',
  tier: 'advisory',
  docs: {
    summary: 'No waiver covers the output of research.',
    details:
      'Others build on a result, so a faulty one is superseded by new research. ' +
      'A row is reported when its glob starts with `research/` and contains `/output/`. It still works.',
    example: {
      failing: waiverFile('research/tides/output/SPEC.md', 'LINK.FILE', 'The source is gone', '-'),
      passing: waiverFile('research/tides/workspace/*', 'LINK.FILE', 'The source is gone', '-'),
    },
  },
  ...ofWaiverFile,
  judge: (_, { repo }) =>
    repo.waivers
      .filter((row) => isInForce(row, repo.today))
      .filter(({ glob }) => glob.startsWith('research/') && glob.includes('/output/'))
      .map((row) =>
        onRow(
          row,
          `${quote(row.glob)} waives research output; supersede that with new research, and delete the row`,
        ),
      ),
})
