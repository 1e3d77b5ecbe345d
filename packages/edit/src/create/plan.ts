// `new KIND`: starts a document of a kind that the config declares.
import {
  declaredKeys,
  faultsIn,
  groupBy,
  labelOf,
  requirementsOf,
  sectionRules,
  toList,
  UserError,
  whyLocked,
  type Document,
  type Entry,
  type Exists,
  type Kind,
  type Plan,
  type Repository,
} from '@agency-lint/engine'
import { withFrontmatter } from '../keys.ts'
import { hasId } from '../kinds.ts'
import { afterPlan } from '../plan.ts'
import { defaultFor, startOf, statedIn, withSections, withValues } from './content.ts'
import { nameFor } from './naming.ts'

interface NewDocument {
  slug: string
  /** Keys and values. A key that is given again makes a list. */
  set: readonly (readonly [string, string])[]
}

export function planNew(
  repo: Repository,
  kind: Kind,
  { slug, set }: NewDocument,
  exists: Exists,
): Plan & { path: string } {
  const { path, values } = nameFor(repo, kind, slug, new Map(set))
  if (exists(path) || repo.has(path)) throw new UserError(`${path} exists; choose another slug`, 4)
  const id = values.get(kind.id ?? '')
  const rival = id === undefined ? undefined : repo.entries(kind.name).find((entry) => hasId(entry, id))
  if (rival)
    throw new UserError(`${rival.path} has the ${kind.id ?? ''} ${id ?? ''} already; choose another`, 4)

  let document = startOf(kind, path, slug, repo)
  const write = (key: string, texts: readonly string[]): void => {
    document = withValues(kind, document, key, texts, repo)
  }
  // A key that the path gives is stated too only where the template has it.
  for (const [key, value] of values)
    if (!kind.path?.keys.has(key) || statedIn(kind, document).has(key)) write(key, [value])
  for (const [key, pairs] of groupBy(set, ([name]) => name))
    if (!values.has(key))
      write(
        key,
        pairs.map(([, value]) => value),
      )

  const fill = (keys: readonly string[]): void => {
    for (const key of keys.filter((one) => !values.has(one))) {
      const [stated, texts] = [statedIn(kind, document), defaultFor(kind, key, slug, repo.today)]
      if (!stated.has(key) || (texts.length > 0 && stated.items(key).length === 0)) write(key, texts)
    }
  }
  const required = declaredKeys(kind)
    .filter(({ isRequired }) => isRequired)
    .map(({ key }) => key)
  fill([...required, ...toList(kind.lifecycle?.key)])
  if (kind.metadata === undefined) document = withFrontmatter(document, repo)

  // What else it needs depends on the keys that it has by now.
  const entry = entryFor(repo, kind, document)
  for (const part of requirementsOf(entry)) {
    fill(toList(part.schema?.root.required).map(String))
    document = withSections(document, sectionRules(part, repo, entry), repo)
  }
  const files = new Map([[path, document.spliced([])]])
  return { path, files: new Map([...files, ...indexWith(repo, kind, path, files)]) }
}

function entryFor(repo: Repository, kind: Kind, document: Document): Entry {
  const after = afterPlan(repo, { files: new Map([[document.path, document.spliced([])]]) })
  const entry = after.entries(kind.name).find(({ path }) => path === document.path)
  if (!entry)
    throw new UserError(
      `${document.path} would be no ${labelOf(kind)}; choose another slug, or give the kind a path`,
    )
  return entry
}

/** The index as the fix of its missing entry leaves it. One that is missing itself is started. */
function indexWith(
  repo: Repository,
  { name, index }: Kind,
  path: string,
  files: Plan['files'],
): Plan['files'] {
  if (index === undefined) return new Map()
  const after = afterPlan(repo, {
    files: new Map([...(repo.has(index) ? [] : [[index, new Uint8Array()] as const]), ...files]),
  })
  const faults = faultsIn(after, after.kind(name) as Kind)
  const [fix] = toList(faults.find(({ fault, entry }) => fault === 'index' && entry?.path === path)?.fix)
  const document = after.document(index)
  return new Map(
    fix && document && !whyLocked(after, index, { type: 'fix' })
      ? [[index, document.spliced(fix.splices())]]
      : [],
  )
}
