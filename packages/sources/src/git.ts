import { execFile, spawnSync } from 'node:child_process'
import { UserError } from '@agency-lint/engine'

export type Variables = Readonly<Record<string, string | undefined>>

export interface GitResult {
  ok: boolean
  stdout: string
  /** The line of its error output that says the most, or `ENOENT` if there is no git. */
  cause: string
}

const causeIn = (stderr: string): string => {
  const lines = stderr.trim().split('\n')
  return (lines.find((line) => line.startsWith('fatal: ')) ?? lines[0] ?? '').replace(/^(fatal|error): /, '')
}

/** Keeps a command line short enough for Windows. */
const PATHS_PER_CALL = 100

export const inBatches = <Item>(items: readonly Item[]): Item[][] =>
  Array.from({ length: Math.ceil(items.length / PATHS_PER_CALL) }, (_, batch) =>
    items.slice(batch * PATHS_PER_CALL, (batch + 1) * PATHS_PER_CALL),
  )

/** Git's plumbing, run in one folder. */
export class Git {
  /** The environment that names this repository and its index. */
  readonly variables: Variables
  readonly #options: { cwd: string; env: Variables; maxBuffer: number }

  constructor(cwd: string, variables: Variables) {
    this.variables = variables
    this.#options = { cwd, env: { ...variables, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' }, maxBuffer: Infinity }
  }

  attempt(...args: string[]): Promise<GitResult> {
    return new Promise((resolve) => {
      execFile('git', args, this.#options, (error, stdout, stderr) => {
        resolve({ ok: !error, stdout, cause: error?.code === 'ENOENT' ? 'ENOENT' : causeIn(stderr) })
      })
    })
  }

  /** The records of a command that was given `-z`. */
  async records(...args: string[]): Promise<string[]> {
    const { ok, stdout, cause } = await this.attempt(...args)
    if (!ok) throw new UserError(`git ${args[0] ?? ''} failed: ${cause}`)
    return stdout.split('\0').slice(0, -1)
  }

  /** For checks, which cannot wait. `undefined` if the command fails, by ending with none of `statuses`. */
  sync(args: string[], input?: string | Uint8Array, statuses: readonly number[] = [0]): Buffer | undefined {
    const { status, stdout } = spawnSync('git', args, { ...this.#options, input })
    return status !== null && statuses.includes(status) ? stdout : undefined
  }

  /** The same for what must not fail. */
  syncOrThrow(args: string[], input?: string | Uint8Array): string {
    const { status, stdout, stderr } = spawnSync('git', args, { ...this.#options, input, encoding: 'utf8' })
    if (status !== 0) throw new UserError(`git ${args[0] ?? ''} failed: ${causeIn(stderr)}`)
    return stdout
  }

  with(variables: Variables): Git {
    return new Git(this.#options.cwd, { ...this.variables, ...variables })
  }
}
