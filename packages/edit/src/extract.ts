// `extract`: parts of one file.
import {
  asScalar,
  decode,
  encode,
  findFences,
  lineEnd,
  lineStart,
  quote,
  suggest,
  UserError,
  type Document,
  type ParserName,
  type Value,
} from '@agency-lint/engine'
import { looseDocument } from './loose.ts'
import { nestedValue } from './nested.ts'
import { sectionAt, sectionsIn, sectionsNamed, type PlacedSection } from './sections/locate.ts'

export type Part =
  | { type: 'section'; name: string; nth: number | 'all' }
  | { type: 'sections'; names: readonly string[] }
  | { type: 'key'; key: string }
  | { type: 'frontmatter' | 'body' | 'toc' | 'whole-file' }

/** The file, and its two halves, are bytes in its own encoding. The other parts are text. */
export function extract(
  path: string,
  bytes: Uint8Array,
  part: Part,
  parser: ParserName,
): string | Uint8Array {
  if (part.type === 'whole-file') return bytes
  const document = looseDocument(path, bytes, parser)
  if (document.problem)
    throw new UserError(`${path} ${document.problem.message}; only --whole-file can print it`)
  const bodies = (sections: readonly PlacedSection[]): string =>
    withFinalNewline(sections.map(({ bodyStart, end }) => document.verbatim(bodyStart, end)).join('\f'))
  const encoded = (raw: string): Uint8Array => encode({ raw, encoding: decode(bytes)?.encoding ?? 'utf-8' })

  switch (part.type) {
    case 'section':
      return bodies(
        part.nth === 'all'
          ? sectionsNamed(document, part.name)
          : [sectionAt(document, part.name, { nth: part.nth })],
      )
    case 'sections':
      return bodies(part.names.map((name) => sectionsNamed(document, name)[0]))
    case 'toc':
      return sectionsIn(document)
        .map(({ title }) => `${title.text}\n`)
        .join('')
    case 'key':
      return valueOf(document, part.key)
    case 'frontmatter': {
      const block = frontmatterOf(document)
      if (block === undefined) throw new UserError(`${path} has no frontmatter`, 3)
      return encoded(withFinalNewline(block))
    }
    case 'body': {
      const block = frontmatterOf(document)
      return block === undefined ? bytes : bytes.subarray(encoded(block).length)
    }
  }
}

const withFinalNewline = (text: string): string => (/[\r\n]$/.test(text) ? text : `${text}\n`)

/** With its fences, and the blank lines after it. */
function frontmatterOf(document: Document): string | undefined {
  const { text } = document
  let end = findFences(text)?.blockEnd
  if (end === undefined) return undefined
  while (text.includes('\n', end + 1) && text.slice(end, lineEnd(text, end + 1)).trim() === '')
    end = lineEnd(text, end + 1)
  return document.verbatim(0, end + 1)
}

function valueOf({ path, text, data, fields }: Document, key: string): string {
  if (data.problem) throw new UserError(`${path}: ${data.problem.message}`, 3)
  const value = nestedValue(fields, key)
  if (!value) {
    const keys = fields.effective.map((field) => field.key)
    throw new UserError(`${path} has no key ${quote(key)}${suggest(key, keys)}`, 3)
  }
  // What is nested has no text of its own, so it is printed as written, less its indentation.
  const written = ({ start, end }: Value): string =>
    text.slice(start, end).replaceAll(`\n${' '.repeat(start - lineStart(text, start))}`, '\n')
  const items = value.type === 'list' ? value.items : [value]
  return items.map((item) => withFinalNewline(asScalar(item)?.text ?? written(item))).join('') || '\n'
}
