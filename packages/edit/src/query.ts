// `query`: the documents whose frontmatter fits some selectors.
import {
  compareText,
  daysBetween,
  isDay,
  lookUp,
  quote,
  suggest,
  UserError,
  type Document,
  type Repository,
} from '@agency-lint/engine'
import { askConventions, edgeRuleOf, kindsOf } from './kinds.ts'
import { ownDocuments } from './scope.ts'

export type Selector = (repo: Repository, scope: readonly Document[]) => (document: Document) => boolean

const equals =
  (key: string) =>
  (value: string): Selector =>
  () =>
  ({ fields }) =>
    fields.text(key) === value

const SELECTORS: Readonly<Record<string, (value: string) => Selector>> = {
  type: equals('type'),
  status: equals('status'),
  slug: equals('slug'),
  'has-key': (key) => () => (document) => document.fields.has(key),
  'missing-key': (key) => (repo) => (document) =>
    !document.fields.has(key) && requiredKeys(repo, document).includes(key),
  'refers-to': (name) => (repo) => (document) => namesIn(repo, document).includes(name),
  'referenced-by': (slug) => (repo, scope) => {
    const sources = scope.filter(({ fields }) => fields.text('slug') === slug)
    const named = new Set<string | undefined>(sources.flatMap((source) => namesIn(repo, source)))
    return ({ fields }) => named.has(fields.text('slug'))
  },
  'stale-since'(age) {
    if (!/^\d+d$/.test(age))
      throw new UserError(`stale-since takes a number of days such as 30d, not ${quote(age)}`)
    return ({ today }) =>
      ({ fields }) => {
        const updated = fields.text('updated') ?? ''
        return isDay(updated) && daysBetween(updated, today) >= parseInt(age)
      }
  },
}

export function parseSelectors(text: string): Selector[] {
  return text.split(',').map((written) => {
    const [name = '', value = ''] = written.split(/=([^]*)/).map((half) => half.trim())
    if (name === '' || value === '')
      throw new UserError(`${quote(written)} is no selector; write one such as type=task`)
    const selector = lookUp(SELECTORS, name)
    if (!selector)
      throw new UserError(`there is no selector ${quote(name)}${suggest(name, Object.keys(SELECTORS))}`)
    return selector(value)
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
  return byType ?? kindsOf(repo, document).flatMap(({ schema }) => schema?.root.required ?? [])
}

/** The items of its lists, and the values of its link keys. */
const namesIn = (repo: Repository, document: Document): string[] =>
  document.fields.effective
    .filter(({ key, value }) => value.type === 'list' || edgeRuleOf(repo, document, key))
    .flatMap(({ key }) => document.fields.list(key))
