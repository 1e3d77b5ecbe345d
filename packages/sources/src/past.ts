// Answers what checks ask of the commits that lead up to a snapshot.
import { decode, once, remember, type History } from '@agency-lint/engine'
import type { FileCache } from './cache.ts'
import type { Git } from './git.ts'

type Deletion = [path: string, before: string]

/** As plumbing would print it, whatever the user's config says. No path starts with the slash that marks a commit. */
const LOG = [
  'log',
  '-z',
  '--format=/%P',
  '--name-only',
  '--diff-filter=D',
  '--no-renames',
  '--relative',
  '--no-show-signature',
  '--no-use-mailmap',
  '--no-color',
]

export class GitHistory implements History {
  readonly commit: string
  readonly #git: Git
  readonly #openCache: () => FileCache | undefined
  readonly #texts = new Map<string, string | undefined>()

  /** The cache holds one commit's deletions, to which a later commit adds only its own. */
  constructor(git: Git, commit: string, openCache: () => FileCache | undefined) {
    // A partial clone would fetch what it lacks. A git that does not know the first variable obeys the second.
    this.#git = git.with({ GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' })
    this.commit = commit
    this.#openCache = openCache
  }

  readonly deletions = once((): ReadonlyMap<string, string> => {
    const cache = this.#openCache()
    const held = cache?.get('deletions') as { commit: string; deletions: Deletion[] } | undefined
    if (held?.commit === this.commit) return new Map(held.deletions)

    const earlier = held && this.#git.sync(['merge-base', '--is-ancestor', held.commit, this.commit]) && held
    const log = this.#git.sync([...LOG, this.commit, ...(earlier ? [`^${earlier.commit}`] : []), '--'])
    const deletions = new Map<string, string>()
    if (!log) return deletions
    for (const [path, before] of [...deletionsIn(log.toString()), ...(earlier?.deletions ?? [])])
      remember(deletions, path, () => before)
    cache?.set('deletions', { commit: this.commit, deletions: [...deletions] })
    cache?.save()
    return deletions
  })

  textAt(commit: string, path: string): string | undefined {
    return remember(this.#texts, `${commit}:${path}`, () => {
      const bytes = this.#git.sync(['cat-file', 'blob', `${commit}:./${path}`])
      return bytes && decode(bytes)?.raw
    })
  }
}

function* deletionsIn(log: string): Iterable<Deletion> {
  let before = ''
  for (const record of log.split(/\0\n?/)) {
    if (record.startsWith('/')) before = record.slice(1).split(' ')[0] ?? ''
    else if (record !== '') yield [record, before]
  }
}
