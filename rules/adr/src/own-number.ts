// Where a record states its own number, beside its file's name.
import { headOf, headingName, partsOf, unmarked, type Span } from '@agency-lint/engine/rules'
import { readLines } from './standalone/lines.ts'
import type { DecisionRecord } from './standalone/records.ts'

const NUMBER_LABEL = /^(?:(?:[a-z]{1,2}dr|decision|record|doc)[-_ ]?)?(?:id|number|num|no|nr|#)?$/i
/** Where a site generator files or labels a page. */
export const SITE_KEY = /^(nav_order|sidebar_position|weight|order|sidebar_label|linkTitle)$/i
const SECTION = /^(status|context|decision|summary|metadata|changelog|abstract)\b/

export const isNumberLabel = (label: string): boolean => label !== '' && NUMBER_LABEL.test(label)

/** Whether `digits` are the number of the record, however they are padded. */
export const isOwnNumber = (digits: string, { name }: DecisionRecord): boolean =>
  digits === name.digits || (digits !== '' && Number(digits) === Number(name.digits))

/** `text` in three parts, if its first number is that of `record`: `ADR-`, `007` and `: Title`. */
export function aroundNumber(text: string, record: DecisionRecord): [string, string, string] | undefined {
  const [, before = '', digits = '', after = ''] = /^(\D{0,60})(\d+(?:-\d+)*)(.*)$/s.exec(text) ?? []
  return isOwnNumber(digits, record) ? [before, digits, after] : undefined
}

/** The frontmatter keys that hold it. */
export const numberKeys = (record: DecisionRecord): string[] =>
  record.document.fields.effective.flatMap(({ key, value }) =>
    (isNumberLabel(key) || SITE_KEY.test(key)) && value.type === 'scalar' && aroundNumber(value.text, record)
      ? key
      : [],
  )

/** The heading that serves as its title, of whatever level. */
export function titleHeading({
  document,
}: DecisionRecord): (Span & { text: string; depth: number }) | undefined {
  const { headings } = document.outline
  const [first] = headings
  const isTitle = first && !document.fields.get('title') && !SECTION.test(headingName(first.text))
  return headings.find(({ depth }) => depth === 1) ?? (isTitle ? first : undefined)
}

/** Its digits in the head: in a title below level 1, and after labels such as `ID:`. */
export function numberStatements(record: DecisionRecord): Span[] {
  const { document } = record
  const title = titleHeading(record)
  const labelled = headOf(partsOf(readLines(document)), /^status ?:/i).filter(({ text }) => {
    const [label = '', value] = unmarked(text).split(/ ?: ?/, 2)
    return value !== undefined && isNumberLabel(label)
  })
  return [...(title && title.depth > 1 ? [title] : []), ...labelled.map(({ at }) => at)].flatMap(
    ({ start }) => {
      const [line = ''] = document.text.slice(start).split('\n', 1)
      const [before, digits = ''] = aroundNumber(line, record) ?? []
      return before === undefined
        ? []
        : document.spanAt(start + before.length, start + before.length + digits.length)
    },
  )
}
