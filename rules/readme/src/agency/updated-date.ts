import { defineCheck, defineQuery, replace, select, spanOf } from '@agency-lint/engine/rules'
import { earlierVersions, README, theReadme } from '../readme.ts'

/** Read by line: such a block often has `---` fences of its own, or stands in a quote, and need not be valid YAML. */
const UPDATED = /^([ \t>]*updated:[ \t]*["']?)(\d{4}-\d\d-\d\d)(?=["'\s]|$)/gm

const dates = defineQuery('readme/updated-dates', (content) =>
  select(content.tree, 'code')
    .filter(({ lang }) => /^ya?ml$/i.test(lang ?? ''))
    .map(spanOf)
    .flatMap(({ start, end }) =>
      [...content.text.slice(start, end).matchAll(UPDATED)].map(({ 1: lead = '', 2: day = '', index }) => {
        const from = start + index + lead.length
        return { day, at: content.spanAt(from, from + day.length) }
      }),
    ),
)

const page = (subject: string, day: string): Record<string, string> => ({
  [README]: `Plans for a ${subject}.\n\n\`\`\`yaml\nupdated: ${day}\n\`\`\`\n`,
})

export default defineCheck({
  code: 'README.R.15',
  name: 'readme/updated-date',
  tier: 'advisory',
  docs: {
    summary: 'A change that edits the README also moves the `updated:` dates in its fenced YAML blocks.',
    details:
      'A date that is already today may stay. A value that is no date, such as `YYYY-MM-DD` in a sample, is left alone.',
    fix: 'Sets the date to today.',
    example: {
      base: page('ferry', '2026-03-02'),
      failing: page('tug', '2026-03-02'),
      passing: page('tug', '2026-03-05'),
    },
  },
  each: theReadme,
  *judge(readme, context) {
    const { today } = context.repo
    const earlier = earlierVersions(README, context).map((version) =>
      version.read(dates).map(({ day }) => day),
    )
    if (earlier.length === 0) return
    for (const { day, at } of readme.read(dates)) {
      if (day === today || !earlier.every((days) => days.includes(day))) continue
      yield {
        message: `the page has changed, but updated is still ${day}; set it to ${today}`,
        at,
        subject: 'updated',
        fix: { title: `set updated: ${today}`, splices: () => [replace(at, today)] },
      }
    }
  },
})
