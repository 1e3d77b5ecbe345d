import { defineCheck, isInForce, isOn, quote, waiversOf } from '@agency-lint/engine/rules'
import { ofWaiverFile, onRow, waiverFile } from './waiver-file.ts'

export default defineCheck({
  code: 'WAIVER.UNUSED',
  name: 'linkage/waiver-unused',
  tier: 'info',
  docs: {
    summary: 'Every waiver still waives something.',
    details:
      'A row that has outlived its finding would hide the next one. A row for a check that is off is not reported.',
    example: {
      given: waiverFile('README.md', 'LINK.FILE', 'The page is yet to be written', '-'),
      failing: { 'README.md': 'See the [fares](fares.md).\n', 'fares.md': '# Fares\n' },
      passing: { 'README.md': 'See the [fares](fares.md).\n' },
    },
  },
  ...ofWaiverFile,
  *judge(_, { repo, findingsOf }) {
    const { rules } = repo.policy
    const off = new Set(rules.filter((rule) => !isOn(rule)).map(({ check }) => check.code))
    const rows = repo.waivers.filter((row) => isInForce(row, repo.today) && !off.has(row.rule))
    if (rows.length === 0 || repo.policy.skippedPlugins.length > 0) return
    const used = new Set(
      findingsOf(({ unwaivable }) => !unwaivable).flatMap((finding) => waiversOf(finding, repo)),
    )
    for (const row of rows.filter((candidate) => !used.has(candidate))) {
      const code = rules.find(({ check }) => check.name === row.rule)?.check.code
      const advice = code ? `write the check's code, ${code}` : 'delete the row, or correct its glob or code'
      yield onRow(row, `the waiver of ${row.rule} for ${quote(row.glob)} matches no finding; ${advice}`)
    }
  },
})
