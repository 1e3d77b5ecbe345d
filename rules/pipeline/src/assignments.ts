import type { Secret } from '@agency-lint/engine/rules'

/** A name after `$` or `${` is being read, and one before `==` compared. */
const NAME = /(?<![\w$]|\$\{)([A-Z_][A-Z\d_]*)(\\?["'])?([ \t]*)(=(?!=)|:=?)([ \t]*)/g
const VALUE = /^(?:\\?(["'])(.*?)(?:\\?\1|$)|[^\s"']*)/m

/** More of a value than any message quotes. It keeps a long line of assignments from taking quadratic time. */
const LONGEST_VALUE = 500

/** What YAML writes for no value, or for one on the lines below. */
const NO_VALUE = /^(#.*|~|null|[|>][+-]?|\\)$/

/** Each upper-case name that is followed by `=` or `:`, with the value on its line, in a text of any format. */
export function assignmentsIn(text: string): Secret[] {
  return [...text.matchAll(NAME)].flatMap((match) => {
    const [whole, name = '', closingQuote, before, sign, after] = match
    const start = match.index + whole.length
    // In a shell, `A= b` runs b with an empty A. In a list, so is `"A="`.
    const isEmpty =
      (sign === '=' && before === '' && after !== '') ||
      (!closingQuote && /["']/.test(text[start] ?? '') && text[start] === text[match.index - 1])
    if (isEmpty) return []
    const [written = '', , quoted] = VALUE.exec(text.slice(start, start + LONGEST_VALUE)) ?? []
    return NO_VALUE.test(written)
      ? []
      : { name, value: quoted ?? written, start, end: start + written.length }
  })
}
