import {
  blocksUnder,
  defineCheck,
  defineQuery,
  isComment,
  listOf,
  oneLine,
  quote,
  select,
  spanOf,
  visibleText,
} from '@agency-lint/engine/rules'
import { DOC, pathOf, specOf } from './documents.ts'
import { registry } from './examples.ts'

const headingKey = (text: string): string => oneLine(text).toLowerCase()

const sections = defineQuery('audit/sections', ({ tree }) =>
  tree.children
    .filter((node) => node.type === 'heading')
    .map((heading) => {
      const blocks = blocksUnder(tree, heading)
      return {
        key: headingKey(visibleText(heading)),
        at: spanOf(heading),
        hasContent: blocks.some(
          (node) => node.type !== 'heading' && node.type !== 'definition' && !isComment(node),
        ),
        hasCode: select(blocks, 'code').some(({ value }) => value.trim() !== ''),
      }
    }),
)

export default defineCheck({
  code: 'DOCS.SPEC',
  name: 'audit/docs-spec',
  tier: 'strict',
  docs: {
    summary:
      'An `accepted` document has each section that its spec requires, with content, and with code where the spec says so.',
    details:
      'A heading of any level and case counts, and its section runs to the next of the same or a higher level. Sub-headings and comments alone are no content. Only Markdown is checked.',
    example: {
      given: registry('accepted, reviewer: editor'),
      failing: { 'README.md': '## Quick start\n\nRun it.\n' },
      passing: { 'README.md': '## Quick start\n\n```sh\nnpm start\n```\n' },
    },
  },
  each: ({ repo }) =>
    repo.entries(DOC).flatMap((entry) => {
      const document = entry.state === 'accepted' ? repo.document(pathOf(entry) ?? '') : undefined
      return document?.format === 'markdown' && !document.problem
        ? { path: document.path, document, entry }
        : []
    }),
  *judge({ document, entry }, { repo }) {
    for (const { heading, aliases, code } of specOf(entry, repo)?.sections ?? []) {
      const names = [heading, ...aliases]
      const keys = names.map(headingKey)
      const found = document.read(sections).filter(({ key }) => keys.includes(key))
      if (found.some(({ hasContent, hasCode }) => (code ? hasCode : hasContent))) continue
      const filled = found.find(({ hasContent }) => hasContent)
      const fault = filled
        ? 'has no code block; add one'
        : found.length > 0
          ? 'is empty; write it'
          : `is missing; add the heading ${listOf(names.map(quote), 'or')}`
      yield {
        message: `the document is accepted, but its section ${heading} ${fault}`,
        at: (filled ?? found[0])?.at,
        subject: heading,
      }
    }
  },
})
