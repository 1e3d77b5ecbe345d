// `query`: the documents whose keys fit some selectors.
import {
  asNumber,
  asScalar,
  compareText,
  conditionsMet,
  daysBetween,
  declaredKeys,
  isDay,
  lookUp,
  nearest,
  quote,
  toList,
  UserError,
  type Document,
  type Entry,
  type Repository,
  type Value,
} from '@agency-lint/engine'
import { askConventions, edgeRuleOf, fieldsOf, hasId, kindsOf, ownEntries } from './kinds.ts'
import { nestedValue } from './nested.ts'
import { ownDocuments } from './scope.ts'

type Selector = (repo: Repository, scope: readonly Document[]) => (document: Document) => boolean

const equals =
  (key: string) =>
  (value: string): Selector =>
  (repo) =>
  (document) =>
    fieldsOf(repo, document).text(key) === value

/** Any key that some document has or some kind declares. Any other is more likely a misspelt selector. */
const hasValue =
  (key: string) =>
  (value: string): Selector =>
  (repo, scope) => {
    const valueIn = (document: Document): Value | undefined => nestedValue(fieldsOf(repo, document), key)
    const declared = repo.kinds.flatMap(declaredKeys).map((info) => info.key)
    if (!declared.includes(key) && !scope.some(valueIn)) {
      const keys = scope.flatMap((document) => fieldsOf(repo, document).all.map((field) => field.key))
      const likely = nearest(key, new Set([...Object.keys(SELECTORS), ...declared, ...keys]))
      const hint = likely ? `did you mean ${quote(likely)}?` : '--scope . reads the whole repository'
      throw new UserError(
        `there is no selector ${quote(key)}, and no document in scope has such a key; ${hint}`,
      )
    }
    return (document) => {
      const found = valueIn(document)
      const isNumber = ownEntries(repo, document).some(({ kind }) => kind.path?.keys.get(key))
      return (found?.type === 'list' ? found.items : toList(found))
        .flatMap((item) => asScalar(item) ?? [])
        .some(({ text }) => (isNumber ? asNumber(text) === asNumber(value) : text === value))
    }
  }

const SELECTORS: Readonly<Record<string, (value: string) => Selector>> = {
  type: equals('type'),
  status: equals('status'),
  slug: equals('slug'),
  'has-key': (key) => (repo) => (document) => nestedValue(fieldsOf(repo, document), key) !== undefined,
  'missing-key': (key) => (repo) => (document) =>
    !fieldsOf(repo, document).has(key) && requiredKeys(repo, document).includes(key),
  'refers-to': (name) => (repo) => (document) =>
    namesIn(repo, document).includes(name) || targetsOf(repo, document).some((entry) => hasId(entry, name)),
  'referenced-by': (name) => (repo, scope) => {
    const sources = scope.filter(
      (source) =>
        fieldsOf(repo, source).text('slug') === name ||
        ownEntries(repo, source).some((entry) => hasId(entry, name)),
    )
    const named = new Set<string | undefined>(sources.flatMap((source) => namesIn(repo, source)))
    const targets = new Set(sources.flatMap((source) => targetsOf(repo, source)).map(({ path }) => path))
    return ({ fields, path }) => named.has(fields.text('slug')) || targets.has(path)
  },
  'stale-since'(age) {
    if (!/^\d+d$/.test(age))
      throw new UserError(`stale-since takes a number of days such as 30d, not ${quote(age)}`)
    return (repo) => (document) => {
      const updated = fieldsOf(repo, document).text('updated') ?? ''
      return isDay(updated) && daysBetween(updated, repo.today) >= parseInt(age)
    }
  },
}

export function parseSelectors(text: string): Selector[] {
  return text.split(',').map((written) => {
    const [name = '', value = ''] = written.split(/=([^]*)/).map((half) => half.trim())
    if (name === '' || value === '')
      throw new UserError(`${quote(written)} is no selector; write one such as type=task`)
    return (lookUp(SELECTORS, name) ?? hasValue(name))(value)
  })
}

/** The paths of the documents that all selectors match, sorted by code point. */
export function query(
  repo: Repository,
  scope: readonly Document[],
  selectors: readonly Selector[],
): string[] {
  const tests = selectors.map((selector) => selector(repo, scope))
  // Strings compare by UTF-16 unit, in which the highest code points are not the highest.
  const sortKey = (path: string): string => path.replace(/[\u{10000}-\u{10ffff}]/gu, '\uffff$&')
  return scope
    .filter((document) => tests.every((test) => test(document)))
    .map(({ path }) => path)
    .sort((a, b) => compareText(sortKey(a), sortKey(b)))
}

function requiredKeys(repo: Repository, document: Document): readonly unknown[] {
  const byType = ownDocuments(repo).has(document)
    ? undefined
    : askConventions(repo, (one) => one.requiredKeys?.(document, repo))
  const parts = [...kindsOf(repo, document), ...ownEntries(repo, document).flatMap(conditionsMet)]
  return byType ?? parts.flatMap(({ schema }) => schema?.root.required ?? [])
}

/** The items of its lists, and the values of its link keys. */
function namesIn(repo: Repository, document: Document): string[] {
  const fields = fieldsOf(repo, document)
  return fields.effective
    .filter(({ key, value }) => value.type === 'list' || edgeRuleOf(repo, document, key))
    .flatMap(({ key }) => fields.list(key))
}

/** Where the edges of the config's kinds lead from it. */
const targetsOf = (repo: Repository, document: Document): Entry[] =>
  ownEntries(repo, document)
    .flatMap((entry) => repo.graph.edgesIn(entry))
    .flatMap(({ targets }) => targets.flatMap(({ main }) => main ?? []))
