// Compares an inventory with the files.
import type { Problem } from '../../checks/check.ts'
import type { Document } from '../../files/document.ts'
import type { Inventory } from '../../model/inventory.ts'
import type { Repository } from '../../model/repository.ts'
import { toList, unique } from '../../util/collections.ts'
import { globBase, globMatcher, isExclusion } from '../../util/globs.ts'
import { memoize, remember } from '../../util/memo.ts'
import { basename } from '../../util/paths.ts'
import { quote } from '../../util/wording.ts'
import { addingEntry } from './add-entry.ts'
import { listingIn, type Listing } from './listing.ts'
import { resolverFor } from './resolve.ts'
import { mentionsIn } from './words.ts'

/** Its subject tells it from every other mismatch, in any revision. */
export type Mismatch = Problem & { subject: string }

const known = memoize<Repository, Map<Inventory, Mismatch[]>>(() => new Map())

export const mismatchesOf = (inventory: Inventory, repo: Repository): Mismatch[] =>
  remember(known(repo), inventory, () => [...compare(inventory, repo)])

function* compare(inventory: Inventory, repo: Repository): Iterable<Mismatch> {
  const document = repo.document(inventory.in)
  if (document?.problem) return
  const listing = document && (hasEntries(inventory) ? listingIn(document, inventory) : { mentions: [] })
  if (document && listing) yield* differences(inventory, listing, document, repo)
  else if (!inventory.optional && filesOf(inventory, repo).length > 0) {
    const place = placeOf(inventory)
    const message = `${document ? `${place} is missing; add it` : `the file is missing; create it with ${place}`}, and list ${toList(inventory.lists).join(', ')} there`
    yield { message, subject: place }
  }
}

function* differences(
  inventory: Inventory,
  listing: Listing,
  document: Document,
  repo: Repository,
): Iterable<Mismatch> {
  const place = placeOf(inventory)
  const globs = toList(inventory.lists).map(withoutSlash)
  const folders = unique(globs.filter((glob) => !isExclusion(glob)).map(globBase))
  const resolve = resolverFor(repo, document.path, folders)
  const meanings = listing.mentions.map((mention) => ({ ...resolve(mention), at: mention.at }))

  const named = new Set(meanings.flatMap(({ found }) => found))
  const isMentioned = inventory.namedAnywhere ? mentionsIn(document) : () => false
  for (const path of filesOf(inventory, repo)) {
    if (named.has(path) || isMentioned(basename(path))) continue
    yield {
      message: `${path}${repo.hasFolder(path) ? '/' : ''} is missing from ${place}; add it`,
      at: listing.at,
      subject: `${place} lacks ${path}`,
      fix: addingEntry(inventory, path, document, repo),
    }
  }

  const isCovered = globMatcher(inventory.covers ?? globs)
  const gone = new Set<string>()
  for (const { found, claimed, at } of meanings) {
    const path = found.length === 0 ? claimed.find(isCovered) : undefined
    if (path === undefined || gone.has(path)) continue
    gone.add(path)
    const message = `${place} names ${quote(path)}, which does not exist; correct or remove the entry`
    yield { message, at, subject: `${place} keeps ${path}` }
  }
}

/** One that only asks for a mention somewhere has no list to read. */
const hasEntries = ({ section, entries }: Inventory): boolean =>
  section !== undefined || entries !== undefined

const withoutSlash = (glob: string): string => glob.replace(/\/$/, '')

function filesOf({ in: own, lists, where = () => true }: Inventory, repo: Repository): string[] {
  const globs = toList(lists)
  const forFiles = globs.filter((glob) => isExclusion(glob) || !glob.endsWith('/'))
  const forFolders = globs.filter((glob) => isExclusion(glob) || glob.endsWith('/')).map(withoutSlash)
  const folders = forFolders.every(isExclusion) ? [] : repo.globFolders(forFolders)
  return [...repo.glob(forFiles), ...folders].filter(
    (path) => path !== own && path !== '.' && where(path, repo),
  )
}

function placeOf({ section, entries }: Inventory): string {
  if (typeof entries === 'object') return `the ${entries.column} table`
  if (section === undefined) return 'this page'
  return entries === 'tree' ? `the tree under ${section}` : `the section ${section}`
}
