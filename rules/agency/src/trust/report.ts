import { countOf, markdownTable, type Report } from '@agency-lint/engine/rules'
import { auditsOf, byDimension, DIMENSION_NAMES, thresholdsOf, type Audit } from './audit.ts'
import { showScore } from './scoring.ts'

const failedItems = ({ scores }: Audit): string[] =>
  DIMENSION_NAMES.flatMap((name) => scores[name].failures.map(({ tag }) => tag))

export const report: Report = {
  name: 'trust',
  make(repo) {
    const audits = auditsOf(repo)
    const thresholds = thresholdsOf(repo)
    const atLevel = (level: number): number => audits.filter(({ failed }) => failed.length === level).length
    const passed = atLevel(0)
    const failing = byDimension((name) => audits.filter(({ failed }) => failed.includes(name)).length)
    const json = {
      thresholds,
      workspaces: audits.map((audit) => ({
        workspace: audit.path,
        ...Object.fromEntries(DIMENSION_NAMES.map((name) => [`${name}_score`, audit.scores[name].score])),
        failed_dimensions: audit.failed,
        failed_items: failedItems(audit),
        fl_level: audit.failed.length,
      })),
      totals: {
        workspaces_total: audits.length,
        workspaces_passed: passed,
        workspaces_failed: audits.length - passed,
        friction_count: audits.length - passed,
        fl_buckets: { fl0: passed, fl1: atLevel(1), fl2: atLevel(2), fl3: atLevel(3) },
        failed_dimensions: failing,
      },
    }
    const markdown = [
      '# Trust audit',
      `${countOf(audits.length, 'finished workspace')}: ${passed} passed, ${audits.length - passed} failed.`,
      markdownTable(
        ['Dimension', 'Threshold', 'Failed'],
        DIMENSION_NAMES.map((name) => [name, showScore(thresholds[name]), failing[name]]),
      ),
      markdownTable(
        ['Workspace', 'Schema', 'Behavioral', 'Governance', 'Level', 'Failed items'],
        audits.map((audit) => [
          audit.path,
          ...DIMENSION_NAMES.map((name) => showScore(audit.scores[name].score)),
          `FL${audit.failed.length}`,
          failedItems(audit).join(', '),
        ]),
      ),
    ]
    return { json, markdown: markdown.join('\n\n') }
  },
}
