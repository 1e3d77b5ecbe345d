// How a value is written so that it reads back as given.
import { yaml } from '../libraries.ts'
import { unicodeEscape } from '../util/wording.ts'
import type { Scalar } from './value.ts'

/** JSON's escapes are valid in YAML, which also refuses a few characters that JSON lets through. */
export const doubleQuoted = (text: string): string =>
  JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscape)

const isPrintable = (text: string): boolean => !/[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u.test(text)

function readsBackPlain(text: string, inFlow: boolean): boolean {
  if (!isPrintable(text) || text.startsWith('---')) return false
  const document = yaml().parseDocument(inFlow ? `key: [${text}]` : `key: ${text}`)
  const node: unknown = document.getIn(inFlow ? ['key', 0] : ['key'], true)
  if (document.errors.length > 0 || !yaml().isScalar(node) || node.type !== 'PLAIN') return false
  return (
    node.value !== null &&
    node.source === text &&
    (node.value as string | number | boolean).toString() === text
  )
}

/** Keeps `style` where it can hold the text. Otherwise plain if that is safe, else in double quotes. */
export function formatScalar(text: string, style?: Scalar['style'], inFlow = false): string {
  if (style === 'single' && isPrintable(text)) return `'${text.replaceAll("'", "''")}'`
  const mayBePlain = style === undefined || style === 'block'
  return mayBePlain && readsBackPlain(text, inFlow) ? text : doubleQuoted(text)
}

/** A number or boolean goes without quotes, unless `style` has them. */
export function spellJson(text: string, style?: Scalar['style']): string {
  const isTyped = text === 'true' || text === 'false' || (Number.isFinite(+text) && String(+text) === text)
  return style === undefined && isTyped ? text : doubleQuoted(text)
}
