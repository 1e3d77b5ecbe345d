import { escapeRegExp, oneLine } from '@agency-lint/engine/rules'

/** Finds any of `phrases` as whole words, in any case, and across line wraps. */
export function wholeWords(phrases: readonly string[]): RegExp {
  const choices = phrases.map((phrase) => escapeRegExp(oneLine(phrase)).replaceAll(' ', '\\s+'))
  return new RegExp(`(?<![\\p{L}\\p{N}_])(?:${choices.join('|') || '[]'})(?![\\p{L}\\p{N}_])`, 'giu')
}

/** The schema of an option that lists them. */
export const PHRASES = { type: 'array', items: { type: 'string', pattern: '\\S', title: 'filled in' } }
