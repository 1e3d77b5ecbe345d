// The links that have to lead somewhere.
import {
  agentFileAt,
  basename,
  defineQuery,
  dirname,
  isForeignToTools,
  isPlaceholder,
  memoize,
  selfAndAncestors,
  wildcard,
  type Document,
  type Repository,
  type WrittenLink,
} from '@agency-lint/engine/rules'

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

/** Beside each avatar, all-contributors writes links that lead nowhere, for the sake of their titles. */
const TOOLTIPS = defineQuery('linkage/tooltips', ({ text }): string[] =>
  /avatars\d*\.githubusercontent|ALL-CONTRIBUTORS/.test(text)
    ? (text.match(/(?<=["(])#\w+-[\w-]+(?=" title=| ")/g) ?? [])
    : [],
)

/** Whether a link that fails is meant to be followed. */
export function isMeant(link: WrittenLink, document: Document, repo: Repository): boolean {
  // A prompt shows the agent what to write: `[title](URL)`.
  const isPattern = !/[./]|^#/.test(link.url) && isPrompt(document.path, repo)
  const isTooltip = link.url.startsWith('#') && document.read(TOOLTIPS).includes(link.url)
  return !link.isUnused && !isPlaceholder(link) && !isPattern && !isTooltip
}

/** Whether a pattern matches the destination, whole or without its query and fragment. */
export const isAllowed = (url: string, allow: readonly string[]): boolean =>
  allow.map(wildcard).some((matches) => matches(url) || matches(url.replace(/(?<=.)[?#].*/, '')))
