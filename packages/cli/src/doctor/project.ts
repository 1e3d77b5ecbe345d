// What is in force, and what in the config or the clone makes a run check less than it seems to.
import {
  countOf,
  fromRoot,
  groupBy,
  isDetecting,
  isExclusion,
  isOn,
  listOf,
  parserInForce,
  PathPattern,
  quote,
  toList,
  type Repository,
} from '@agency-lint/engine'
import { PRESETS, type Project } from '@agency-lint/host'
import { configSchema, SCHEMA_FILE } from '../init/config-schema.ts'
import { isSameJson, linkAdvice } from '../init/config.ts'
import { about, type Diagnosis } from './diagnosis.ts'

export async function diagnoseProject(project: Project): Promise<Diagnosis[]> {
  const { repo } = project
  return [
    ...(await diagnoseConfig(repo)),
    diagnosePresets(repo),
    diagnoseParser(repo),
    ...diagnosePatterns(repo),
    ...diagnoseHistory(project),
  ]
}

async function diagnoseConfig(repo: Repository): Promise<Diagnosis[]> {
  const { ok, warn } = about('config')
  const advice = linkAdvice(repo.policy)
  const schema = repo.document(SCHEMA_FILE)
  const isStale = schema && !isSameJson(schema.text, await configSchema(repo.policy))
  return [
    ok(repo.policy.file.document?.path ?? 'none, so the defaults apply'),
    ...repo.policy.notes.map((note) => warn(note)),
    ...(advice ? [warn(advice)] : []),
    ...(isStale ? [warn(`${SCHEMA_FILE} is out of date; run \`agency-lint init\``)] : []),
  ]
}

function diagnosePresets({ policy: { presets, file, rules } }: Repository): Diagnosis {
  const named = file.layers.flatMap(({ config }) => config.extends ?? [])
  const byOrigin = groupBy([...presets.keys()], (name) => (named.includes(name) ? 'configured' : 'detected'))
  const lists = [...byOrigin].map(([origin, names]) => `${names.join(', ')} (${origin})`)
  const none = `none (${isDetecting(file.layers, PRESETS) ? 'detected' : 'configured'})`
  const checks = countOf(rules.filter(isOn).length, 'check')
  return about('presets').ok(`${lists.join(', ') || none}; ${checks} on`)
}

function diagnoseParser({ reader }: Repository): Diagnosis {
  const { ok, warn } = about('parser')
  const parser = parserInForce(reader.parser)
  return parser === reader.parser
    ? ok(parser)
    : warn(
        `${parser}, since the optional ${reader.parser} does not load; the findings are the same, but a run without a cache is slower`,
      )
}

function diagnosePatterns(repo: Repository): Diagnosis[] {
  const { kinds = {}, ignore = [], inventories = [], together = [] } = repo.policy.file.config
  const matchesFile = (glob: string): boolean => repo.glob(glob).length > 0
  // `ignore` and `lists` may name folders.
  const matchesAnything = (glob: string): boolean =>
    matchesFile(glob) || repo.globFolders(glob.replace(/\/$/, '')).length > 0
  const isFitted = (path: string): boolean => {
    const pattern = new PathPattern(path)
    return repo.glob(pattern.glob).some((file) => pattern.valuesIn(file))
  }
  const isFile = (path: string): boolean => repo.hasFile(fromRoot(path))
  const uses = [
    ...Object.entries(kinds).map(
      ([name, { files = [] }]) => [`kinds.${name}.files`, files, matchesFile] as const,
    ),
    ...Object.entries(kinds).flatMap(([name, { path, mentions = [] }]) => [
      [`kinds.${name}.path`, path, isFitted] as const,
      ...mentions.map(({ files }) => [`kinds.${name}.mentions`, files, matchesFile] as const),
    ]),
    ['ignore', ignore, matchesAnything] as const,
    ...inventories.flatMap((one) => [
      ['inventories.in', one.in, isFile] as const,
      ['inventories.lists', one.lists, matchesAnything] as const,
    ]),
    ...together.flatMap((one) => [
      ['together.when', one.when, matchesFile] as const,
      ['together.update', one.update, isFile] as const,
    ]),
  ]
  return uses.flatMap(([key, patterns, matches]) => {
    const unmatched = toList<string>(patterns).filter(
      (pattern) => !matches(isExclusion(pattern) ? pattern.slice(1) : pattern),
    )
    return unmatched.length > 0
      ? [about('patterns').warn(`in ${key}, nothing matches ${listOf(unmatched.map(quote), 'or')}`)]
      : []
  })
}

function diagnoseHistory({ place: { checkout } }: Project): Diagnosis[] {
  const { ok, warn } = about('history')
  if (!checkout) return []
  if (checkout.head === undefined) return [warn('there is no commit yet, so every finding counts as new')]
  if (checkout.isShallow)
    return [warn('this clone is shallow, so --since may lack its merge base; run `git fetch --unshallow`')]
  return [ok('complete')]
}
