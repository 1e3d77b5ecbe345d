// The text of a new record, in the dialect of its log.
import { escapeMarkdown, formatScalar, select, spanOf, visibleText } from '@agency-lint/engine'
import { aroundNumber, isNumberLabel, numberKeys, numberStatements } from '../own-number.ts'
import { valuesOf, frontmatterLines } from '../standalone/frontmatter.ts'
import type { DecisionRecord } from '../standalone/records.ts'
import { digitsLike, titleOf, type Dialect, type Newcomer } from './dialect.ts'
import { asHeading, bodyOf, CONSEQUENCES, MADR_SECTIONS, type Section } from './draft.ts'
import { commonest } from './usual.ts'

const NYGARD_SECTIONS: readonly Section[] = [
  ['## Context', 'Describe the situation, and the forces at play.'],
  ['## Decision', 'Say what we will do.'],
  ['## Consequences', CONSEQUENCES],
]

/** Where a site generator files a page: the same for every record, or its number. */
const SITE_KEYS = ['layout', 'parent', 'grand_parent']
const ORDER_KEYS = ['nav_order', 'sidebar_position', 'weight']

export function textOf(dialect: Dialect, newcomer: Newcomer, today: string): string {
  const { isMadr, statusIn, label, titleDepth, sectionDepth, stating, foreignLabel } = dialect
  const { status, predecessor } = newcomer
  const keys = keysOf(dialect, newcomer, today)
  const declaration = predecessor && `Supersedes ${predecessor}`
  const numberLines = numberLinesOf(dialect, newcomer)
  const atDepth = ([heading, hint]: Section): Section => [
    heading.replace('##', '#'.repeat(sectionDepth)),
    hint,
  ]
  const head = foreignLabel
    ? [...numberLines, foreignLabel + status]
    : {
        frontmatter: () => numberLines,
        label: () => [[...numberLines, label('Status', status), label('Date', today)].join('\n').trimEnd()],
        table: () => [stating && tableLike(stating, newcomer, today)],
        section: () => [...numberLines, `Date: ${today}`, dialect.statusHeading, status, declaration],
      }[statusIn]()
  const links: Section = [
    statusIn === 'frontmatter' ? '## More Information' : '## Links',
    `- ${declaration ?? ''}`,
  ]
  return bodyOf([
    keys.length > 0 ? ['---', ...keys, '---'].join('\n') : undefined,
    titleDepth > 0
      ? '#'.repeat(titleDepth - 1) + asHeading(escapeMarkdown(titleOf(dialect, newcomer)))
      : undefined,
    ...head,
    ...(isMadr ? [...MADR_SECTIONS, ['### Consequences', CONSEQUENCES] as const] : NYGARD_SECTIONS).map(
      atDepth,
    ),
    declaration && (foreignLabel !== undefined || statusIn !== 'section') ? atDepth(links) : undefined,
  ])
}

/** `sample` with the new number, and the new summary if words follow the number. */
function renumbered(
  sample: string,
  record: DecisionRecord,
  { digits, summary }: Newcomer,
): string | undefined {
  const [before, old = '', after = ''] = aroundNumber(sample, record) ?? []
  if (before === undefined) return undefined
  return before + digitsLike(old, digits) + after.replace(/[\p{L}\p{N}].*/su, () => summary)
}

function keysOf(dialect: Dialect, newcomer: Newcomer, today: string): string[] {
  const { records, stating, statusIn } = dialect
  const isUsual = (key: string): boolean =>
    records.filter(({ document }) => document.fields.get(key)).length >= records.length / 2
  const model = commonest(records, (record) => [numberKeys(record), !record.document.fields.get('title')]).at(
    -1,
  )
  const keys = (model?.document.fields.effective ?? []).flatMap(({ key, value }) => {
    if (!model || value.type !== 'scalar' || !isUsual(key)) return []
    if (key === 'title') return `title: ${formatScalar(titleOf(dialect, newcomer, 'key'))}`
    if (ORDER_KEYS.includes(key)) return `${key}: ${Number(newcomer.digits.replace(/\D/g, ''))}`
    if (SITE_KEYS.includes(key)) return `${key}: ${formatScalar(value.text)}`
    const text = numberKeys(model).includes(key) ? renumbered(value.text, model, newcomer) : undefined
    if (text === undefined) return []
    const isQuoted = /["']/.test(model.document.text.charAt(value.start))
    return `${key}: ${isQuoted ? JSON.stringify(text) : /^\d+$/.test(text) ? text : formatScalar(text)}`
  })
  const dateKey = stating && valuesOf(frontmatterLines(stating.document), 'date')[0]?.key
  return statusIn === 'frontmatter' && dialect.foreignLabel === undefined
    ? [...keys, `${stating?.status?.key ?? 'status'}: ${newcomer.status}`, `${dateKey ?? 'date'}: ${today}`]
    : keys
}

/** Such as `- ID: ADR-7`. */
function numberLinesOf({ records, label }: Dialect, newcomer: Newcomer): string[] {
  const linesOf = (record: DecisionRecord): string[] =>
    numberStatements(record).flatMap(({ line }) => {
      const text = record.document.text.split('\n', line).at(-1) ?? ''
      const [before = '', old = '', after = ''] = aroundNumber(text, record) ?? []
      const isAlone = !/^[#|]/.test(before) && !/[\p{L}\p{N}]/u.test(after)
      return isAlone ? before + digitsLike(old, newcomer.digits) + after : []
    })
  const gap = label('', '').endsWith('\n') ? '\n' : ''
  const model = commonest(records, (record) => linesOf(record).length).at(-1)
  return model ? linesOf(model).map((line) => line + gap) : []
}

/** The table that holds the status of `model`, with its labels, and the values that are known. */
function tableLike(model: DecisionRecord, newcomer: Newcomer, today: string): string {
  const { tree, text } = model.document
  const at = model.status?.at.start ?? 0
  const rows = (select(tree, 'table').findLast((table) => spanOf(table).start <= at)?.children ?? []).map(
    (row) =>
      row.children.map((cell) => {
        const [first, last] = [cell.children[0], cell.children.at(-1)]
        const source = first && last ? text.slice(spanOf(first).start, spanOf(last).end) : ''
        return {
          source,
          start: spanOf(cell).start,
          text: visibleText(cell).replace(/^[^\p{L}\p{N}#]+|[: ]+$/gu, ''),
        }
      }),
  )
  const valueFor = (label = '', sample = ''): string | undefined => {
    if (/^status$/i.test(label)) return newcomer.status
    if (/^(date|created)\b/i.test(label)) return today
    if (/^title$/i.test(label)) return escapeMarkdown(newcomer.summary)
    const number = isNumberLabel(label) ? renumbered(sample, model, newcomer) : undefined
    return number && escapeMarkdown(number)
  }
  const [header = [], first = []] = rows
  const isByColumn = header.some(
    (cell, column) =>
      /^status$/i.test(cell.text) && first[column]?.start === at && !/^status$/i.test(first[column].text),
  )
  const [top = [], ...body] = isByColumn
    ? [
        header.map(({ source }) => source),
        header.map((cell, column) => valueFor(cell.text, first[column]?.text) ?? ''),
      ]
    : rows.map(([label, value], index) => [
        label?.source ?? '',
        valueFor(label?.text, value?.text) ?? (index === 0 ? (value?.source ?? '') : ''),
      ])
  return [top, top.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
