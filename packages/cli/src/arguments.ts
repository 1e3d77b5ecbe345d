// Arguments that commander does not read by itself: numbers, lists, flags with two values, and a choice of exactly one flag.
import { listOf, quote, UserError, wholeNumber as parseWholeNumber } from '@agency-lint/engine'
import { InvalidArgumentError, type Command, type Option } from 'commander'

/** No argument of a process can hold it. */
const JOINT = '\0'

export const splitPair = (text: string): [string, string] => text.split(JOINT) as [string, string]

/**
 * Lets each option that is declared as `--flag <a> <b>` take two values, of which `splitPair` makes two again.
 * A variadic option would also swallow a path after them, and would stop at a value such as `-1`.
 */
export function withPairs(command: Command): Command {
  const parse = command.parseOptions.bind(command)
  const optionOf = (word = ''): Option | undefined =>
    command.options.find(({ long }) => long === word.split('=')[0])
  command.parseOptions = (args) => {
    const [rest, joined] = [[...args], [] as string[]]
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
      const option = optionOf(word)
      const words = [
        word,
        ...rest.splice(0, word === '--' ? Infinity : option?.required && !word.includes('=') ? 1 : 0),
      ]
      if (option?.flags.includes('> <')) {
        if (rest.length === 0 || optionOf(rest[0])) throw new UserError(`${option.flags} takes two values`)
        words.push(`${words.pop() ?? ''}${JOINT}${rest.shift() ?? ''}`)
      }
      joined.push(...words)
    }
    return parse(joined)
  }
  return command
}

export interface Choice {
  /** Without its dashes. */
  name: string
  value: string
}

/** Records each use of these options, in order. Commander keeps only the last value of each. */
export function usesOf(command: Command, names: readonly string[]): Choice[] {
  const uses: Choice[] = []
  for (const name of names)
    command.on(`option:${name}`, (value?: string | null) => uses.push({ name, value: value ?? '' }))
  return uses
}

export function onlyOne(uses: readonly Choice[], names: readonly string[]): Choice {
  const [use, other] = uses
  if (use && !other) return use
  const flags = names.map((name) => `--${name}`)
  throw new UserError(`give exactly one of ${listOf(flags, 'or')}`)
}

/** Has commander name the option whose value `parse` refuses. */
export const parsing =
  <Value>(parse: (text: string) => Value) =>
  (text: string): Value => {
    try {
      return parse(text)
    } catch (error) {
      throw error instanceof UserError ? new InvalidArgumentError(error.message) : error
    }
  }

export const wholeNumber = parsing(parseWholeNumber)

export function commaList(text: string): string[] {
  const names = text.split(',').map((name) => name.trim())
  if (names.includes('')) throw new InvalidArgumentError('It must be names separated by commas.')
  return names
}

export function countFromOne(text: string): number {
  if (wholeNumber(text) < 1) throw new InvalidArgumentError('It counts from 1.')
  return Number(text)
}

/** The value of `--set`. */
export function splitAssignment(text: string): [key: string, value: string] {
  const equals = text.indexOf('=')
  if (equals === -1) throw new UserError(`--set takes KEY=VALUE, not ${quote(text)}`)
  const key = text.slice(0, equals).trim()
  if (key === '') throw new UserError('a key cannot be empty')
  return [key, text.slice(equals + 1)]
}
