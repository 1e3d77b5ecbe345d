// Answers what checks ask of the commits that lead up to a snapshot.
import { decode, once, remember, type History } from '@agency-lint/engine'
import type { FileCache } from './cache.ts'
import type { Git } from './git.ts'

type Deletion = [path: string, before: string]

interface Held {
  commit: string
  deletions: Deletion[]
}

/** As plumbing would print it, whatever the user's config says. No path starts with the slash that marks a commit. A first commit deletes nothing. */
const LOG = [
  ...['-c', 'log.showRoot=false'],
  'log',
  '-z',
  '--format=/%m%P',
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
    const held = cache?.get('deletions') as Held | undefined
    if (held?.commit === this.commit) return new Map(held.deletions)

    const all = (held && this.#extend(held)) ?? this.#log(this.commit)?.deletions
    const deletions = new Map<string, string>()
    if (!all) return deletions
    for (const [path, before] of all) remember(deletions, path, () => before)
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

  /** `undefined` if some of what is held was deleted by a commit that is no ancestor of this one. */
  #extend(held: Held): Deletion[] | undefined {
    const log = this.#log('--left-right', `${held.commit}...${this.commit}`)
    return log && !log.hasLeft ? [...log.deletions, ...held.deletions] : undefined
  }

  #log(...range: string[]): { deletions: Deletion[]; hasLeft: boolean } | undefined {
    const output = this.#git.sync([...LOG, ...range, '--'])
    if (!output) return undefined
    const log = { deletions: [] as Deletion[], hasLeft: false }
    let before = ''
    for (const record of output.toString().split(/\0\n?/)) {
      log.hasLeft ||= record.startsWith('/<')
      if (record.startsWith('/')) before = record.slice(2).split(' ')[0] ?? ''
      else if (record !== '') log.deletions.push([record, before])
    }
    return log
  }
}
