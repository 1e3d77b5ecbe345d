// The text of a new record: the skeleton of its log, filled in with what is known.
import { escapeMarkdown } from '@agency-lint/engine'
import { headingName } from '@agency-lint/engine/rules'
import { aroundNumber, isNumberLabel, SITE_KEY } from '../own-number.ts'
import { isStatusLabel } from '../standalone/lines.ts'
import { digitsLike, titleOf, type Dialect, type NewRecord } from './dialect.ts'
import { asHeading, bodyOf, CONSEQUENCES, MADR_SECTIONS } from './draft.ts'
import type { Fill, Slot } from './slots.ts'
import { casedLike } from './usual.ts'

const HINTS = new Map([
  ['context', 'Describe the situation, and the forces at play.'],
  ['decision', 'Say what we will do.'],
  ['consequences', CONSEQUENCES],
  ...MADR_SECTIONS.map(([heading, hint]) => [headingName(heading.slice(3)), hint] as const),
])

const DATE_LABEL = /^(date|created|(last[-_ ]?)?updated|datum|data|fecha|дата|日付|日期|날짜)([-_ ](at|on))?$/
/** The same in every record. */
const FIXED_KEY = /^(layout|parent|grand_parent|type|kind|doc_?type)$/

export function textOf(dialect: Dialect, newRecord: NewRecord, today: string): string {
  const { slots, status, titleDepth } = dialect
  const { predecessor } = newRecord
  const written = (...places: Slot['place'][]): string[] =>
    slots
      .filter(({ place }) => places.includes(place))
      .map((slot) => slot.write(fillFor(slot, dialect, newRecord, today)))
  const keys = written('key')
  const isDeclared =
    (status.place === 'section' && status.labels[0] === 'status') ||
    slots.some(({ place, labels }) => place !== 'key' && place !== 'section' && labels.includes('supersedes'))
  const links = status.place === 'key' ? '## More Information' : '## Links'
  return bodyOf([
    keys.length > 0 ? ['---', ...keys, '---'].join('\n') : undefined,
    titleDepth > 0
      ? '#'.repeat(titleDepth - 1) + asHeading(escapeMarkdown(titleOf(dialect, newRecord)))
      : undefined,
    // Lines that are no list items would run together.
    written('line', 'table')
      .join('\n\n')
      .replace(/^([-+*] .*\n)\n(?=[-+*] )/gm, '$1') || undefined,
    ...written('section'),
    predecessor && !isDeclared ? [links, `- Supersedes ${predecessor}`] : undefined,
  ])
}

function fillFor({ place }: Slot, dialect: Dialect, newRecord: NewRecord, today: string): Fill {
  const { status, predecessor, summary } = newRecord
  const inPlace = (text: string | undefined): string | undefined =>
    place === 'key' ? text : text && escapeMarkdown(text)
  return (label, sample) => {
    if (place === 'section' && label === 'status' && predecessor)
      return `${casedLike(sample, status)}\n\nSupersedes ${predecessor}`
    if (isStatusLabel(label)) return casedLike(sample, status)
    if (DATE_LABEL.test(label)) return today
    if (place === 'section') return HINTS.get(label)
    if (label === 'title') return place === 'key' ? titleOf(dialect, newRecord, 'key') : inPlace(summary)
    if (label === 'supersedes' && place !== 'key') return predecessor
    if (isNumberLabel(label) || SITE_KEY.test(label)) return inPlace(renumbered(sample, dialect, newRecord))
    return place === 'key' && FIXED_KEY.test(label) ? sample : undefined
  }
}

/** `sample` with the new number, and the new summary if words follow the number. */
function renumbered(sample: string, { model }: Dialect, { digits, summary }: NewRecord): string | undefined {
  const [before, old = '', after = ''] = (model && aroundNumber(sample, model)) ?? []
  if (before === undefined)
    return /^\d+$/.test(sample) ? String(Number(digits.replace(/\D/g, ''))) : undefined
  return before + digitsLike(old, digits) + after.replace(/[\p{L}\p{N}].*/su, () => summary)
}
