// Where a new document goes, and its id.
import {
  extension,
  isExclusion,
  labelOf,
  PathPattern,
  quote,
  schemasOfKey,
  UserError,
  type Kind,
  type Repository,
} from '@agency-lint/engine'

/** Of the first number in a series. */
const FIRST_WIDTH = 4
const NAME = /^[\p{L}\p{N}][\p{L}\p{N}._-]*$/u

export interface Naming {
  path: string
  /** The id, and the keys that the path gives. */
  values: Map<string, string>
}

export function nameFor(
  repo: Repository,
  kind: Kind,
  slug: string,
  given: ReadonlyMap<string, string>,
): Naming {
  const label = labelOf(kind)
  const pattern = kind.path ?? patternOf(repo, kind)
  const peers = repo.glob(pattern.glob).flatMap((path) => pattern.valuesIn(path) ?? [])
  const words = [...pattern.keys]
    .filter(([key, isNumber]) => !isNumber && !given.has(key))
    .map(([key]) => key)
  const slugKey = words.includes('slug') ? 'slug' : words.at(-1)
  const [year, month, day] = repo.today.split('-')
  const dates = new Map(Object.entries({ year, month, day, date: repo.today }))

  const inPath = new Map<string, string>()
  for (const [key, isNumber] of pattern.keys) {
    const taken = peers.filter((value) => value.key === key).map(({ text }) => text)
    const chosen =
      given.get(key) ?? dates.get(key) ?? (isNumber ? nextAfter(taken) : key === slugKey ? slug : undefined)
    if (chosen === undefined)
      throw new UserError(`the path of every ${label} contains its ${key}; give --set ${key}=VALUE`)
    if (!(isNumber ? /^\d+$/ : NAME).test(chosen))
      throw new UserError(
        `${quote(chosen)} cannot be the ${key} in a path; write ${isNumber ? 'digits' : 'letters, digits and hyphens'}`,
      )
    inPath.set(key, isNumber && given.has(key) ? chosen.padStart(widthOf(taken), '0') : chosen)
  }
  const path = pattern.fill((key) => inPath.get(key) ?? '')
  if (path === undefined)
    throw new UserError(
      `${pattern.written} does not say where a new ${label} goes; give the kind a path with a {name} for each *`,
    )

  const values = new Map(kind.path ? inPath : [])
  if (kind.id !== undefined && !values.has(kind.id))
    values.set(kind.id, given.get(kind.id) ?? nextId(repo, kind, slug))
  return { path, values }
}

/** The first of its globs with the slug for a star, and before that a number if all its files have one there. */
function patternOf(repo: Repository, kind: Kind): PathPattern {
  const glob = repo.policy.kinds[labelOf(kind)]?.files?.find((one) => !isExclusion(one)) ?? ''
  const whole = extension(glob) === '' ? `${glob.replace(/\*\*$/, '*')}.md` : glob
  const withStar = (text: string): PathPattern =>
    new PathPattern(whole.replace(/(?<!\*)\*(?!\*)(?!.*\*)/, text))
  const paths = repo
    .documentsOf(kind)
    .map(({ path }) => path)
    .filter((path) => path !== kind.index)
  const fitting = ['{year:number}-{month:number}-{day:number}-{slug}', '{number:number}-{slug}']
    .map(withStar)
    .find((pattern) => paths.length > 0 && paths.every((path) => pattern.valuesIn(path)))
  return fitting ?? withStar('{slug}')
}

const widthOf = (numbers: readonly string[]): number =>
  numbers.length === 0 ? FIRST_WIDTH : (numbers.findLast((digits) => /^0\d/.test(digits))?.length ?? 1)

const nextAfter = (numbers: readonly string[]): string =>
  String(numbers.map(BigInt).reduce((a, b) => (a > b ? a : b), 0n) + 1n).padStart(widthOf(numbers), '0')

/** The next of a series such as `RFC-007`, where most ids are in one. Otherwise the slug. */
function nextId(repo: Repository, { name, id = '', schema }: Kind, slug: string): string {
  const ids = repo.entries(name).flatMap(({ fields }) => fields.text(id) ?? [])
  const prefix = ids.map((one) => /^(\D*)\d+$/.exec(one)?.[1]).findLast((one) => one !== undefined) ?? ''
  const numbers = ids
    .filter((one) => one.startsWith(prefix))
    .map((one) => one.slice(prefix.length))
    .filter((one) => /^\d+$/.test(one))
  if (numbers.length > 0 && 2 * numbers.length >= ids.length) return prefix + nextAfter(numbers)
  return schemasOfKey(schema, id).some(({ type }) => type === 'integer' || type === 'number') ? '1' : slug
}
