import { codePoints, type Entry } from '@agency-lint/engine/rules'

const LONGEST_NAME = 64

/** The form in which names are judged and compared. */
export const normaliseName = (name: string): string => name.trim().normalize('NFKC')

/** `undefined` unless the skill has one. A bare number reads as text. */
export function nameOf({ fields }: Entry): string | undefined {
  const value = fields.get('name')?.value
  const name = value?.type === 'scalar' && typeof value.typed === 'boolean' ? undefined : fields.text('name')
  return name && normaliseName(name)
}

/** What is wrong with a normalised name. Many scripts write their vowels as marks. */
export function flawOf(name: string): string | undefined {
  if (/[^\p{L}\p{M}\p{N}-]/u.test(name)) return 'has more than letters, digits and hyphens'
  if (name !== name.toLowerCase()) return 'has upper case'
  if (name.split('-').includes('')) return 'has a hyphen first, last or doubled'
  return codePoints(name) > LONGEST_NAME ? `is longer than ${LONGEST_NAME} characters` : undefined
}
