// A run is one folder of the files that the roles hand on.
import {
  defineSettings,
  folderSetting,
  fromRoot,
  isKnown,
  joinPath,
  knownAt,
  memoize,
  unique,
  type Document,
  type Entry,
  type Pointer,
  type Repository,
} from '@agency-lint/engine/rules'

/** Each with its default. */
export const GATES = {
  min_unit_coverage: 80,
  max_p95_response_ms: 200,
  max_error_rate_percent: 0.1,
  min_test_pass_rate: 100,
}

export type Gate = keyof typeof GATES

const NO_PATTERNS: Readonly<Record<string, string>> = {}

export const settings = defineSettings({
  dir: folderSetting('pipeline', 'The folder that has one folder for each run.'),
  testGlobs: { default: [] as string[], description: "The files in which the suite's test ids must appear." },
  gatePatterns: {
    default: NO_PATTERNS,
    description: 'For a gate, a regular expression whose first group is its threshold in a deployment file.',
    schema: {
      type: 'object',
      properties: Object.fromEntries(Object.keys(GATES).map((gate) => [gate, { type: 'string' }])),
      additionalProperties: false,
    },
  },
})

export const FILE_NAMES = {
  stories: 'stories.json',
  suite: 'test-suite.json',
  spec: 'technical-spec.json',
  deployment: 'deployment-config.json',
  report: 'status-report.json',
}

export type FileKind = keyof typeof FILE_NAMES | 'review'
export type RecordKind = 'story' | 'test' | 'adr' | 'phase' | 'phase-number' | 'finding' | 'blocker'

export const kindName = (kind: FileKind | RecordKind): string => `pipeline-${kind}`

export const folderOf = (repo: Repository): string => fromRoot(repo.optionsOf(settings).dir)

export const runFolders = (repo: Repository): readonly string[] => repo.foldersIn(folderOf(repo))

/** Reviews come in the order of their names. */
export function documentsIn(run: string, kind: FileKind, repo: Repository): Document[] {
  const paths =
    kind === 'review'
      ? repo.filesIn(joinPath(run, 'reviews')).filter((path) => /\/CR-\d{3}\.json$/.test(path))
      : [joinPath(run, FILE_NAMES[kind])]
  return repo.documentsAt(paths)
}

/** A file that is absent is `undefined`. One that is unreadable is an entry that knows nothing. */
export interface Run extends Record<keyof typeof FILE_NAMES, Entry | undefined> {
  path: string
  reviews: readonly Entry[]
}

export const runsOf = memoize((repo: Repository): Run[] =>
  runFolders(repo).map((path) => {
    const all = (kind: FileKind): Entry[] =>
      documentsIn(path, kind, repo).flatMap((document) => entriesOfKind(document.path, kind, repo))
    return {
      path,
      stories: all('stories')[0],
      suite: all('suite')[0],
      spec: all('spec')[0],
      reviews: all('review'),
      deployment: all('deployment')[0],
      report: all('report')[0],
    }
  }),
)

/** The `each` of a check that judges one sort of file in the light of its run. */
export const filesOfRuns = (
  repo: Repository,
  pick: (run: Run) => readonly (Entry | undefined)[],
): { path: string; entry: Entry; run: Run }[] =>
  runsOf(repo).flatMap((run) => pick(run).flatMap((entry) => (entry ? { path: entry.path, entry, run } : [])))

const entriesOfKind = (path: string, kind: FileKind, repo: Repository): Entry[] =>
  repo.entriesIn(path).filter((entry) => entry.kind.name === kindName(kind))

/** The text of a single value; `undefined` if it is absent or unknown. */
export function textAt(entry: Entry, pointer: Pointer): string | undefined {
  const value = knownAt(entry, pointer)
  return value?.type === 'scalar' ? value.text : undefined
}

/** The pointer to each item of a list; `undefined` if the list is unknown. */
export function itemsOf(entry: Entry, ...pointer: Pointer): Pointer[] | undefined {
  if (!isKnown(entry, pointer)) return undefined
  const list = knownAt(entry, pointer)
  return list?.type === 'list' ? list.items.map((_, index) => [...pointer, index]) : []
}

/** What each item of a list has under `key`; `undefined` if any of that is unknown. */
export function columnOf(entry: Entry, list: string, key: string): string[] | undefined {
  const values = itemsOf(entry, list)?.map((item) => textAt(entry, [...item, key]))
  return values?.every((value) => value !== undefined) ? values : undefined
}

/** The distinct values among those that are known. */
export const soundValuesOf = (entry: Entry, list: Pointer, key: string): string[] =>
  unique((itemsOf(entry, ...list) ?? []).flatMap((item) => textAt(entry, [...item, key]) ?? []))

/** `undefined` if it is unknown. */
export const gateOf = (suite: Entry, gate: Gate): number | undefined =>
  isKnown(suite, ['quality_gates', gate])
    ? Number(textAt(suite, ['quality_gates', gate]) ?? GATES[gate])
    : undefined
