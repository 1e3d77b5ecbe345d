import type { Pointer } from '../data/value.ts'
import { attempt, messageOf, UserError } from '../errors.ts'
import { quote } from '../util/wording.ts'
import type { Layer } from './layer.ts'

/** A place in a config, for what is read from there and what is wrong with it. */
export class Origin {
  readonly layer: Layer
  readonly #pointer: Pointer
  /** Who declares it, if that is no file. */
  readonly #owner: string | undefined

  constructor(layer: Layer, pointer: Pointer, owner?: string) {
    this.layer = layer
    this.#pointer = pointer
    this.#owner = owner
  }

  at(...steps: Pointer): Origin {
    return new Origin(this.layer, [...this.#pointer, ...steps], this.#owner)
  }

  say(message: string): string {
    const place = this.#owner
      ? `${this.#owner}, in ${this.#pointer.join('.')}`
      : this.layer.placeOf(this.#pointer)
    return `${place}: ${message}`
  }

  error(message: string): UserError {
    return new UserError(this.say(message))
  }

  /** With Unicode classes such as `\p{L}`, unless that mode refuses an escape that people are used to, such as `\-`. */
  pattern(source: string): RegExp {
    try {
      return attempt(() => new RegExp(source, 'du')) ?? new RegExp(source, 'd')
    } catch (error) {
      throw this.error(
        `${quote(source)} is no regular expression: ${messageOf(error).split(': ').at(-1) ?? ''}`,
      )
    }
  }

  /** One whose first group is an id. */
  idPattern(source: string): RegExp {
    const pattern = this.pattern(source)
    if (new RegExp(`${source}|`, pattern.flags).exec('')?.length === 1)
      throw this.error(`${quote(source)} has no group; put round brackets around the id`)
    return pattern
  }
}
