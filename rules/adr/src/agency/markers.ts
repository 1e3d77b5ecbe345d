import { countOf, defineCheck, type Document, type Problem } from '@agency-lint/engine/rules'
import { agencyRecord, agentsFile, UTC, UTC_RULES } from '../examples.ts'
import { agentsFileOf, BEGIN, END, generatedBlock, markersIn } from './block.ts'
import { synthesisOf } from './synthesis.ts'

export default defineCheck({
  code: 'ADR.A.3.5',
  name: 'adr/markers',
  tier: 'strict',
  docs: {
    summary: '`AGENTS.md` has one BEGIN marker, followed by one END marker.',
    details:
      `The markers are \`${BEGIN}\` and \`${END}\`. Each counts only alone on its line and outside code blocks. ` +
      'A file without any passes for as long as no accepted record has a rule.',
    example: {
      given: agencyRecord(UTC),
      failing: { 'AGENTS.md': `${BEGIN}\n${UTC_RULES}` },
      passing: agentsFile(UTC_RULES),
    },
  },
  each: ({ repo }) => agentsFileOf(repo),
  judge: (document, { repo }) =>
    markersIn(document).length === 0 && synthesisOf(repo).rules.length === 0 ? [] : markerProblems(document),
})

/** What keeps the block from being written. */
export function markerProblems(document: Document | undefined): Problem[] {
  if (document && generatedBlock(document)) return []
  const markers = document ? markersIn(document) : []
  const count = (wanted: string): number => markers.filter(({ type }) => type === wanted).length
  const found = !document
    ? 'the file does not exist'
    : count('BEGIN') === 1 && count('END') === 1
      ? 'the END marker stands before BEGIN'
      : `the file has ${countOf(count('BEGIN'), 'BEGIN marker')} and ${countOf(count('END'), 'END marker')}`
  const message = `${found}; the rules of the decision records need one line ${BEGIN} and, below it, one line ${END}`
  return [{ message, at: markers[0]?.at, subject: 'markers' }]
}
