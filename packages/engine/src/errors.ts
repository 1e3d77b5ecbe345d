/** A failure that the user can fix. It is shown as its message alone, never with a stack trace. */
export class UserError extends Error {
  readonly exitCode: number

  constructor(message: string, exitCode = 2) {
    super(message)
    this.exitCode = exitCode
  }
}

/** Thrown by a parser whose input is past one of the `LIMITS`. */
export class LimitError extends Error {}

export const LIMITS = {
  bytes: 10 * 1024 * 1024,
  depth: 200,
  aliasNodes: 10_000,
  emphasisMarks: 2000,
} as const

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** The result of `action`, or `undefined` if it throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
