// From tables and plans to records.
import {
  bareSpan,
  defineQuery,
  findFences,
  fromPlain,
  readFrontmatter,
  readPart,
  rowsOf,
  select,
  spanOf,
  type Content,
  type Data,
  type Field,
  type Span,
} from '@agency-lint/engine/rules'
import { FINDING_ID, WORK_ID } from './schemas.ts'

const BLANK = /^(—|-|tbd|none|)$/i
const LISTS = ['packages', 'findings', 'dependency']

/** A list is separated by commas and may be in brackets. A `‡` in it marks an optional dependency. */
export function convert(text: string, key: string): string | string[] {
  if (!LISTS.includes(key)) return BLANK.test(text) ? '' : text
  const items = text.replace(/^\[|\]$|‡/g, '').split(',')
  return items.map((item) => item.trim()).filter((item) => !BLANK.test(item))
}

export const readItems = rowsOf({
  knownBy: ['workId'],
  spellings: ['workId'],
  convert,
  id: { key: 'workId', pattern: WORK_ID },
})
export const readFindings = rowsOf({
  knownBy: ['id', 'aspect'],
  convert,
  id: { key: 'id', pattern: FINDING_ID },
})
export const readMapRows = rowsOf({ knownBy: ['package', 'dependency'], convert })
export const readIndexRows = rowsOf({ knownBy: ['npm-name', 'layer'], convert })

/** The frontmatter, above the title or below it, with its values read as cells are. */
export const PLAN_DATA = defineQuery('work-pool/plan', (content): Data => {
  const { text } = content
  const opening = findFences(text) ? 0 : ruleBelowTitle(content)
  const data = readPart(content.spanAt(opening), () => readFrontmatter(text, opening))
  if (data.root?.type !== 'mapping') return data
  const fields = data.root.fields.map(asCell)
  const broken = fields.find(({ recovered }) => recovered)
  if (!broken) return { root: { ...data.root, fields } }
  const message = `${broken.key} is not valid YAML (${broken.recovered ?? ''}); correct it, or put its value in double quotes`
  return { problem: { reason: 'syntax', message, at: content.spanAt(broken.start, broken.end) } }
})

function ruleBelowTitle({ tree, text }: Content): number {
  const [, rule] = select(tree, ['heading', 'thematicBreak'])
  return rule && findFences(text, spanOf(rule).start) ? spanOf(rule).start : 0
}

function asCell(field: Field): Field {
  const { key, value } = field
  if (value.type === 'scalar') {
    // To YAML a lone `-` is an error, and to the method it is an empty value.
    const recovered = BLANK.test(value.text) ? undefined : field.recovered
    return { ...field, recovered, value: fromPlain(convert(value.text, key), value) }
  }
  if (value.type === 'mapping') return field
  const items = value.items.filter((item) => item.type !== 'scalar' || !BLANK.test(item.text))
  return { ...field, value: { ...value, items } }
}

export const fieldAt = (key: string, plain: unknown, at: Span): Field => ({
  key,
  value: fromPlain(plain, at),
  ...bareSpan(at),
})
