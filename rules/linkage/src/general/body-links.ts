// The links that have to lead somewhere.
import {
  agentFileAt,
  basename,
  defineQuery,
  dirname,
  groupBy,
  isForeignToTools,
  isPlaceholder,
  listOf,
  memoize,
  selfAndAncestors,
  wildcard,
  type Document,
  type Repository,
  type WrittenLink,
} from '@agency-lint/engine/rules'
import { UNMEANT } from './unmeant-text.ts'

export const ALLOW = {
  allow: {
    default: [] as string[],
    description: 'Patterns for destinations, as they are written, that are not judged. `*` also matches `/`.',
  },
}

/** GitHub copies these into an issue or a pull request, where a link starts elsewhere. */
const FORM = /(^|\/)(issue|pull_request)_template(\/|\.md$)/i

const isAboutTests = (path: string): boolean =>
  /^readme\./i.test(basename(path)) &&
  /^(tests?|__tests__|.*-tests)$/.test(basename(dirname(path))) &&
  !isForeignToTools(dirname(dirname(path)))

/** The links of test data, of other people's files and of templates lead somewhere only where those come from or go. */
export const linkingDocuments = memoize((repo: Repository): Document[] => {
  const copies = repo.policy.loaded.flatMap(({ preset }) => preset.copies ?? [])
  const isCopy = new Set(repo.glob(copies))
  return repo.markdown.filter(
    ({ path }) =>
      (!isForeignToTools(dirname(path)) || isAboutTests(path)) && !FORM.test(path) && !isCopy.has(path),
  )
})

const isPrompt = (path: string, repo: Repository): boolean =>
  agentFileAt(path) !== undefined ||
  selfAndAncestors(path).some(
    (folder) =>
      ['agents', 'commands'].includes(basename(folder)) &&
      repo.hasFile(folder.replace(/[^/]+$/, '.claude-plugin/plugin.json')),
  )

/** Links that lead nowhere on purpose: all-contributors' for their titles, and one that stops GitHub linking an image. */
const DUMMIES = defineQuery('linkage/dummies', ({ text }): string[] => [
  ...(/avatars\d*\.githubusercontent|ALL-CONTRIBUTORS/.test(text)
    ? (text.match(/(?<=["(])#\w+-[\w-]+(?=" title=| ")/g) ?? [])
    : []),
  ...(text.match(/(?<=href=")#[\w-]+(?="[^<>]*>\s*<(img|picture)\b)/g) ?? []),
])

/** Whether a link that fails is meant to be followed. */
export function isMeant(link: WrittenLink, document: Document, repo: Repository): boolean {
  // A prompt shows the agent what to write: `[title](URL)`.
  const isPattern = !/[./]|^#/.test(link.url) && isPrompt(document.path, repo)
  const isDummy = link.url.startsWith('#') && document.read(DUMMIES).includes(link.url)
  const isHidden = document
    .read(UNMEANT)
    .some(({ start, end }) => start <= link.at.start && link.at.start < end)
  return !link.isUnused && !isPlaceholder(link) && !isPattern && !isDummy && !isHidden
}

const matchersOf = memoize((allow: readonly string[]) => allow.map(wildcard))

/** Whether a pattern matches the destination, whole or without its query and fragment. */
export const isAllowed = (url: string, allow: readonly string[]): boolean =>
  matchersOf(allow).some((matches) => matches(url) || matches(url.replace(/(?<=.)[?#].*/, '')))

const MOST_GROUPS = 4

/** `3 in docs and 2 in notes`, from the group of each link. The largest come first. */
export function counted(groups: readonly string[]): string {
  const sizes = [...groupBy(groups, (name) => name)].sort(([, a], [, b]) => b.length - a.length)
  const rest = sizes.slice(MOST_GROUPS).flatMap(([, links]) => links).length
  const named = sizes.slice(0, MOST_GROUPS).map(([name, { length }]) => `${length} in ${name}`)
  return listOf(rest > 0 ? [...named, `${rest} elsewhere`] : named)
}
