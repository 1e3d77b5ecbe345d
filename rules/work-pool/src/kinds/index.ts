import {
  ALL_FAULTS,
  asNumber,
  basename,
  dirname,
  joinPath,
  unique,
  type Claim,
  type Document,
  type Entry,
  type Kind,
  type Repository,
} from '@agency-lint/engine/rules'
import { layoutOf, type Layout } from '../layout.ts'
import {
  BUCKET,
  DECISION,
  FINDING,
  hasRegistry,
  INDEX_ROW,
  isArchived,
  ITEM,
  MANIFEST,
  MAP_ROW,
  PLAN,
  shortName,
  targetsOf,
} from '../records.ts'
import { DECISIONS } from './decisions.ts'
import { manifestsOf, readManifest } from './manifests.ts'
import { PLAN_DATA, readFindings, readIndexRows, readItems, readMapRows } from './readers.ts'
import * as schemas from './schemas.ts'

/** Whatever has a manifest or a row in the map. */
const PACKAGE = 'pool-package'

const ARCHIVE_FILES = '**/*-archive.md'
const DECISION_ARCHIVE_ENDING = '-decisions-archive.md'

const FAMILY = 'pool'

/** Packages come and go, and old findings may be older than the registry. */
const GONE_SINCE: Claim[] = [{ faults: ['dangling'], keys: ['packages', 'bucket-ref'], files: ARCHIVE_FILES }]

const documentsAt =
  (...paths: string[]) =>
  (repo: Repository): Document[] =>
    repo.documentsAt(paths)

export function kindsOf(repo: Repository): Kind[] {
  const layout = layoutOf(repo)
  return [...workKinds(layout, repo), ...packageKinds(layout), ...decisionKinds(layout, repo)]
}

function workKinds(layout: Layout, repo: Repository): Kind[] {
  const endingIn = (...closed: string[]): NonNullable<Kind['lifecycle']> => ({
    key: 'status',
    closed,
    frozen: { in: closed, except: [], within: layout.archive },
  })
  const toItem = (key: string): Kind['edges'] => (hasRegistry(repo) ? { [key]: { to: ITEM } } : {})
  const plans = unique([layout.plans, ...Object.values(layout.planArchives)])
    .flatMap((folder) => repo.filesIn(folder))
    .filter((path) => path.endsWith('.md') && basename(path).toLowerCase() !== 'readme.md')

  return [
    {
      name: ITEM,
      label: 'item',
      files: documentsAt(layout.registry, layout.registryArchive),
      read: readItems,
      schema: schemas.ITEM_SCHEMA,
      id: 'workId',
      normalise: asNumber,
      edges: {
        findings: { to: FINDING },
        packages: { to: PACKAGE, resolvesWhen: { key: 'type', in: ['spec', 'issue-bucket'] } },
      },
      lifecycle: { ...endingIn('done', 'cancelled'), transitions: schemas.ITEM_MOVES },
      family: FAMILY,
      unreported: GONE_SINCE,
    },
    {
      name: FINDING,
      label: 'finding',
      files: documentsAt(layout.findings, layout.findingsArchive),
      read: readFindings,
      schema: schemas.FINDING_SCHEMA,
      id: 'id',
      edges: toItem('bucket-ref'),
      lifecycle: { ...endingIn('done', 'wont-fix'), transitions: schemas.FINDING_MOVES },
      family: FAMILY,
      unreported: GONE_SINCE,
    },
    {
      name: PLAN,
      label: 'plan',
      files: documentsAt(...plans),
      data: PLAN_DATA,
      schema: schemas.PLAN_SCHEMA,
      sections: sectionsOfPlan,
      edges: toItem('workId'),
      lifecycle: endingIn('done', 'cancelled'),
      family: FAMILY,
    },
  ]
}

function sectionsOfPlan(plan: Entry, repo: Repository): string[] {
  if (isArchived(plan, repo)) return []
  const [item] = targetsOf(plan, 'workId', repo)
  const isNewPackage = item?.value('type') === 'package'
  const packages = unique(item?.values('packages').map(shortName) ?? [])
  return [
    ...['Objective', 'Architecture', 'Constraints', 'Tasks', 'Required Tests', 'Acceptance'],
    ...(isNewPackage || packages.length > 1 ? ['Cross-Package Contract'] : []),
    ...(isNewPackage ? ['Package Role', 'Layer Constraints', 'Initial Exports'] : []),
    ...(item?.meets(BUCKET) ? ['Constituent Issues'] : []),
  ]
}

const packageKinds = ({ map }: Layout): Kind[] => [
  { name: MANIFEST, files: manifestsOf, read: readManifest, family: FAMILY },
  {
    name: MAP_ROW,
    files: documentsAt(map),
    read: readMapRows,
    schema: schemas.MAP_ROW_SCHEMA,
    family: FAMILY,
  },
  {
    name: INDEX_ROW,
    files: documentsAt(map),
    read: readIndexRows,
    schema: schemas.INDEX_ROW_SCHEMA,
    family: FAMILY,
  },
  {
    name: PACKAGE,
    label: 'package',
    files: (repo) => [...manifestsOf(repo), ...documentsAt(map)(repo)],
    read: (document) => (document.path === map ? readMapRows(document) : readManifest(document)),
    id: 'package',
    normalise: shortName,
    unreported: [ALL_FAULTS],
  },
]

function decisionKinds({ contexts, decisionArchives }: Layout, repo: Repository): Kind[] {
  if (decisionArchives === undefined) return []
  const drafts = repo.foldersIn(contexts).map((folder) => joinPath(folder, 'decisions.md'))
  const archives = repo.filesIn(decisionArchives).filter((path) => path.endsWith(DECISION_ARCHIVE_ENDING))
  return [
    {
      name: DECISION,
      label: 'decision',
      files: documentsAt(...drafts, ...archives),
      read: (document) => document.read(DECISIONS),
      schema: schemas.DECISION_SCHEMA,
      id: 'id',
      scope: ({ path }) =>
        path.endsWith(DECISION_ARCHIVE_ENDING)
          ? basename(path).slice(0, -DECISION_ARCHIVE_ENDING.length)
          : basename(dirname(path)),
      edges: { supersedes: { to: DECISION, acyclic: true } },
      lifecycle: { key: 'status' },
      unreported: [{ files: ARCHIVE_FILES }],
    },
  ]
}
