import {
  defineQuery,
  fieldOf,
  linesOf,
  select,
  spanOf,
  visibleText,
  type Mapping,
  type ParsedEntry,
} from '@agency-lint/engine/rules'
import { convert, fieldAt } from './readers.ts'

/** Each `## D-<n>: <title>`, with the first `status:` and `supersedes:` lines below it. */
export const DECISIONS = defineQuery('work-pool/decisions', (content): ParsedEntry[] => {
  const lines = linesOf(content.text)
  const found: ParsedEntry[] = []
  let decision: Mapping | undefined
  for (const node of select(content.tree, ['heading', 'paragraph'], ['blockquote'])) {
    const [at, text] = [spanOf(node), visibleText(node)]
    // Lines with a `---` directly below them are a heading to Markdown, but not to their author.
    if (node.type === 'heading' && node.depth <= 2 && content.text[at.start] === '#') {
      const id = node.depth === 2 ? /^D-\d+(?=:)/.exec(text)?.[0] : undefined
      decision = id === undefined ? undefined : { type: 'mapping', fields: [fieldAt('id', id, at)], ...at }
      if (decision) found.push({ value: decision })
      continue
    }
    for (const [index, line] of text.split('\n').entries()) {
      const [, name, value = ''] = /^(status|supersedes):(.*)/i.exec(line) ?? []
      const key = name?.toLowerCase()
      if (key && !fieldOf(decision, key))
        decision?.fields.push(fieldAt(key, convert(value.trim(), key), lines[at.line + index - 1] ?? at))
    }
  }
  return found
})
