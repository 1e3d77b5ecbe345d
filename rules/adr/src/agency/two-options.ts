import { countOf, defineCheck, defineQuery, sectionIn, spanOf } from '@agency-lint/engine/rules'
import { agencyRecord, UTC } from '../examples.ts'
import { agencyRecords } from './records.ts'

const OPTIONS = defineQuery('adr/options', ({ tree }) => {
  const section = sectionIn(tree, 'Considered Options')
  if (!section) return undefined
  const items = section.blocks.flatMap((block) => (block.type === 'list' ? block.children : []))
  const headings = section.blocks.filter((block) => block.type === 'heading' && block.depth === 3)
  return { count: Math.max(items.length, headings.length), at: spanOf(section.heading) }
})

export default defineCheck({
  code: 'ADR.A.1.4',
  name: 'adr/two-options',
  tier: 'strict',
  docs: {
    summary: 'A record weighs at least two options.',
    details:
      'The options under Considered Options are its list items or its level-3 headings, whichever are more. ' +
      'Nested items do not count. Leaving things as they are is an option too.',
    example: {
      failing: agencyRecord(UTC, {}, { 'Considered Options': '- UTC.' }),
      passing: agencyRecord(UTC),
    },
  },
  each: ({ repo }) => agencyRecords(repo),
  *judge({ document }) {
    const options = document.read(OPTIONS)
    if (!options || options.count >= 2) return
    yield {
      message: `Considered Options has ${countOf(options.count, 'option')}; give at least two, as list items or level-3 headings`,
      at: options.at,
      subject: 'options',
    }
  },
})
