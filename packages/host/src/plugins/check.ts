// Users' checks are plain JavaScript, so all that types promise of our own checks is verified here.
import {
  isRecord,
  listOf,
  messageOf,
  spanOf,
  TIERS,
  toList,
  UserError,
  type Check,
  type Fix,
  type Problem,
} from '@agency-lint/engine'
import type { Nodes } from 'mdast'

const DEFAULT_TIERS: readonly unknown[] = [...TIERS, 'info']

export function demand(holds: boolean, otherwise: string): asserts holds {
  if (!holds) throw new UserError(otherwise)
}

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value

/** `name` is that of its pack. */
export function checkOf(check: unknown, name: string): Check {
  demand(isRecord(check) && typeof check.name === 'string', 'each check must be an object with a name')
  const whose = `the check ${check.name}`
  demand(
    check.name.startsWith(`${name}/`) && /^[^\s/]+\/\S+$/.test(check.name),
    `${whose} must be named ${name}/<what>`,
  )
  demand(
    typeof check.code === 'string' && /^[^\s:,]+$/.test(check.code),
    `${whose} needs a code without blanks, commas or colons`,
  )
  demand(
    DEFAULT_TIERS.includes(check.tier),
    `${whose} needs a tier: ${listOf(DEFAULT_TIERS as string[], 'or')}`,
  )
  demand(isRecord(check.docs) && typeof check.docs.summary === 'string', `${whose} needs docs.summary`)
  demand(
    typeof check.each === 'function' && typeof check.judge === 'function',
    `${whose} needs the functions each and judge`,
  )
  demand(
    Object.values(check.options ?? {}).every(isRecord),
    `${whose} must give each option as { default, description }`,
  )
  return guarded(check as unknown as Check)
}

/** The runner names the check in whatever is thrown here. */
function guarded(check: Check): Check {
  const { code, name, tier, docs, options } = check
  return {
    code,
    name,
    tier,
    docs,
    options,
    each(context) {
      const subjects: unknown = check.each(context)
      if (!isIterable(subjects)) throw new Error('each must return a list')
      const listed = [...subjects]
      if (!listed.every((subject) => isRecord(subject) && typeof subject.path === 'string'))
        throw new Error('each must return objects with a path')
      return listed as { path: string }[]
    },
    judge(subject, context) {
      const returned: unknown = check.judge(subject, context)
      // An async judge that fails would otherwise end the process with a stack trace.
      if (returned instanceof Promise) returned.catch(() => undefined)
      if (returned !== undefined && !isIterable(returned))
        throw new Error('judge must yield problems or return a list of them, and cannot be async')
      return [...(returned ?? [])].map((problem) => problemFrom(problem, name))
    },
  }
}

function problemFrom(given: unknown, name: string): Problem {
  if (!isRecord(given) || typeof given.message !== 'string')
    throw new Error('a problem must be an object with a message')
  const { message, path, at, subject, fix } = given as unknown as Problem
  const isNode = isRecord(at) && 'position' in at
  return {
    message,
    path,
    subject,
    at: isNode ? spanOf(at as unknown as Nodes) : at,
    fix: toList(fix).map((one) => guardedFix(one, name)),
  }
}

const guardedFix = ({ title, key, splices }: Fix, name: string): Fix => ({
  title,
  key,
  splices() {
    try {
      const made = [...splices()]
      const isSound = made.every(
        ({ start, end, text }) =>
          Number.isInteger(start) && 0 <= start && start <= end && typeof text === 'string',
      )
      if (!isSound) throw new Error('a splice must be { start, end, text }')
      return made
    } catch (error) {
      throw new Error(`the fix of the check ${name} failed: ${messageOf(error)}`, { cause: error })
    }
  },
})
