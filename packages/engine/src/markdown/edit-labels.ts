// Changes to the labelled lines of a document's head, as splices.
import { Fields } from '../data/fields.ts'
import { findFences } from '../data/frontmatter.ts'
import type { Content } from '../files/query.ts'
import { lineEnd, lineStart } from '../text/span.ts'
import { insert, insertBelow, replace, type Splice } from '../text/splice.ts'
import { LABELS } from './labels.ts'

/** A new label is written as the last one is, and below it. The first goes below the title. */
export function setLabel(content: Content, key: string, value: string): Splice[] {
  const { text, outline } = content
  const fields = new Fields(content.read(LABELS).root)
  const old = fields.get(key)?.value
  if (old?.type === 'scalar' && old.text === value) return []
  if (old && old.start < old.end) return [replace(old, value)]
  if (old) {
    const [before, after] = [text[old.start - 1] === ' ' ? '' : ' ', text[old.start] === '|' ? ' ' : '']
    return [insert(old.start, before + value + after)]
  }

  const model = fields.all.findLast((field) => field.value.type === 'scalar')
  if (!model) {
    const [first] = outline.headings
    const above = first?.depth === 1 ? first.end : findFences(text)?.blockEnd
    const line = `- ${key}: ${value}`.trimEnd()
    return [above === undefined ? insert(0, `${line}\n\n`) : insertBelow(text, above, `\n${line}`)]
  }
  const lead = text.slice(lineStart(text, model.start), model.start)
  // Marks that open the model's value are not part of its label.
  const separator = text.slice(model.start + model.key.length, model.value.start).replace(/ [*_`]*$/, '')
  const tail = text.slice(model.end, lineEnd(text, model.end)).trimEnd().endsWith('|') ? ' |' : ''
  const line = `${lead}${key}${separator} ${value}`.trimEnd() + tail
  return [insertBelow(text, (fields.all.at(-1) ?? model).end, line)]
}
