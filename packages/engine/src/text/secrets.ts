// Finds secrets, and takes them out of messages.
import { escapeRegExp } from '../util/globs.ts'

/** A value at its offsets in a text, and the variable that holds it. */
export interface Secret {
  name?: string
  value: string
  start: number
  end: number
}

/** In a JSON or TOML string, an escape such as `\n` ends a word too. */
const API_KEY = /(?<=^|\W|\\[nrt]|\\u[\da-fA-F]{4})sk-[\w-]{20,}/g

/** The same, or the start of one that a quotation cuts short. With `sk-` first, a search is many times faster. */
const API_KEY_TRACE = /sk-(?<=(?:^|\W|\\[nrt]|\\u[\da-fA-F]{4})sk-)(?:[\w-]{20}|[\w-]{4,19}(?:…|\\u2026))/

export const holdsApiKey = (text: string): boolean => API_KEY_TRACE.test(text)

const isSecret = ({ name = '', value }: Secret): boolean =>
  /(KEY|TOKEN|SECRET|PASSWORD)$/.test(name) && value !== '' && !value.startsWith('$')

/** The API keys in `text`, and those of its `variables` that are named like a secret and hold a literal value. */
export function findSecrets(text: string, variables: readonly Secret[]): Secret[] {
  const named = variables.filter(isSecret)
  const keys = [...text.matchAll(API_KEY)]
    .map(({ 0: value, index: start }) => ({ value, start, end: start + value.length }))
    .filter((key) => !named.some(({ start, end }) => start <= key.start && key.end <= end))
  return [...named, ...keys]
}

/** What to say about a secret, without its value. */
export const describeSecret = ({ name }: Pick<Secret, 'name'>): string =>
  `${name === undefined ? 'an API key is written out' : `${name} has a literal value`}; revoke it, and refer to an environment variable instead`

const MASK = '***'
/** A shorter one may well be a word of the message itself. */
const DISTINCT_LENGTH = 8

/** `message` without API keys and without `secrets`, also where a quotation cuts one short. */
export function withoutSecrets(message: string, secrets: readonly string[]): string {
  const longestFirst = secrets.filter(Boolean).sort((a, b) => b.length - a.length)
  return longestFirst.reduce(without, message).replace(API_KEY, MASK)
}

const without = (message: string, secret: string): string =>
  withoutWhole(message, secret).replace(/[^…]*…/gy, (cut) => withoutCutOff(cut, secret))

function withoutWhole(message: string, secret: string): string {
  if (secret.length >= DISTINCT_LENGTH || !message.includes(secret)) return message.replaceAll(secret, MASK)
  const word = new RegExp(`(?<![a-z\\d])${escapeRegExp(secret)}(?![a-z\\d])`, 'gi')
  return message.replace(secret.includes('"') ? /.+/s : /"[^"]*"/g, (quoted) => quoted.replace(word, MASK))
}

/** `cut` ends in an ellipsis, which may follow the start of the secret. */
function withoutCutOff(cut: string, secret: string): string {
  for (let start = Math.max(0, cut.length - secret.length); start < cut.length - 1; start++)
    if (secret.startsWith(cut.slice(start, -1))) return `${cut.slice(0, start)}${MASK}…`
  return cut
}
