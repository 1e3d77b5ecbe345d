// What the text says of a YAML value beyond its parse: where its author probably meant something else.
import { lineEnd, type Locator, type Span } from '../text/span.ts'
import type { Value } from './value.ts'

/** A range of a document's text that holds YAML. */
export interface YamlSource {
  text: string
  start: number
  end: number
  locate: Locator
}

/** Gives an item such as `- a.py: new` its `asText`. */
export function asListItem(value: Value, text: string): Value {
  const isBarePair =
    value.type === 'mapping' &&
    value.fields.length === 1 &&
    value.fields[0]?.value.type === 'scalar' &&
    text[value.start] !== '{'
  if (!isBarePair) return value
  const asText = text.slice(value.start, value.end).trimEnd()
  return { ...value, end: value.start + asText.length, asText: asText.replace(/\s*\n\s*/g, ' ') }
}

/** The `cutOff` of a plain scalar. */
export function cutOffAfter({ end }: Span, text: string): string | undefined {
  const rest = text.slice(end, lineEnd(text, end)).trimEnd()
  return /^\s*#\S/.test(rest) ? rest : undefined
}
