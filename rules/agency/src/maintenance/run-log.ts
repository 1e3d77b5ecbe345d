// The records of the maintenance run log.
import {
  defineQuery,
  lineEnd,
  oneLine,
  quote,
  sectionIn,
  spanOf,
  visibleText,
  type Content,
  type Context,
  type Document,
  type Problem,
  type Span,
} from '@agency-lint/engine/rules'
import type { List } from 'mdast'

export const RUN_LOG = 'maintenance/run-log.md'

interface Field {
  name: string
  value: string
  at: Span
}

interface RunRecord {
  title: string
  at: Span
  /** In source order, repeated ones included. */
  fields: Field[]
}

function fieldsIn({ children: items }: List, content: Content): Field[] {
  return items.flatMap(({ children: [first] }) => {
    if (!first) return []
    const { start } = spanOf(first)
    const line = content.text.slice(start, lineEnd(content.text, start))
    const name = /^[\w-]+(?=:)/.exec(line)?.[0]
    if (name === undefined) return []
    return { name, value: line.slice(name.length + 1).trim(), at: content.spanAt(start, start + line.length) }
  })
}

const RECORDS = defineQuery('maintenance/run-records', (content) => {
  const { tree } = content
  const heading = sectionIn(tree, 'Run Records')?.heading
  const records: RunRecord[] = []
  // A record's notes may have headings of any rank, so only the next record ends it.
  for (const block of heading ? tree.children.slice(tree.children.indexOf(heading)) : []) {
    const title = block.type === 'heading' && block.depth === 3 ? oneLine(visibleText(block)) : ''
    if (title.startsWith('Run ')) records.push({ title, at: spanOf(block), fields: [] })
    else if (block.type === 'list')
      for (const field of fieldsIn(block, content)) records.at(-1)?.fields.push(field)
  }
  return records
})

export const runLogs = ({ repo }: Pick<Context, 'repo'>): Document[] => repo.documents(RUN_LOG)

export const recordsIn = (log: Document): RunRecord[] => log.read(RECORDS)

/** Of a repeated field, the first counts. */
export const fieldIn = ({ fields }: RunRecord, wanted: string): Field | undefined =>
  fields.find(({ name }) => name === wanted)

export const isOneWord = (value: string): boolean => /^\S+$/.test(value)

export const problemIn = (record: RunRecord, message: string, at: Span = record.at): Problem => ({
  message: `in ${quote(record.title)}, ${message}`,
  at,
})

/** For the checks' examples. */
export const runLogWith = (records: string): Record<string, string> => ({
  [RUN_LOG]: `## Run Records\n\n${records}`,
})
