// Gives a link another target, in the form in which it was written.
import { decodedPath, encodePath, isExternal, partsOfUrl, percentDecode } from '../markdown/destinations.ts'
import type { Url } from '../markdown/written-links.ts'
import { basename, dirname, extension, isWithin, joinPath, relativePath } from '../util/paths.ts'
import { folded } from './letter-case.ts'
import type { Resolver } from './resolver.ts'
import { isPage, withoutEnding } from './site.ts'

/** A link's two ends in one revision, by their paths from the root. */
export interface Ends {
  resolver: Resolver
  from: string
  to: string
}

/** Each way to write `to` in `from`, by a name of its form. Not all of them work on every site. */
function spellingsOf({ resolver, ...ends }: Ends): Map<string, string> {
  const site = resolver.siteOf(ends.from)
  const [from, to] = [resolver.fromTop(ends.from), resolver.fromTop(ends.to)]
  const spellings = new Map<string, string>()

  const addFile = (form: string, path: string): void => {
    spellings.set(form, path)
    if (!site.generator || !isPage(path)) return
    spellings.set(`${form} bare`, withoutEnding(path)).set(`${form} html`, `${withoutEnding(path)}.html`)
    const isIndex = /^(_?index|readme)$/i.test(withoutEnding(basename(path)))
    spellings.set(`${form} folder`, isIndex ? path.replace(/[^/]*$/, '') || './' : withoutEnding(path))
  }
  const [address, page] = [to, from].map((path) => site.addresses.of(path)[0])
  const addAddress = (form: string, path: string): void => {
    const bare = path.replace(/\.html$/, '')
    spellings
      .set(form, path)
      .set(`${form} short`, bare.replace(/(^|\/)index$/, '$1') || './')
      .set(`${form} bare`, bare)
    spellings.set(`${form} html`, bare.endsWith('/') ? `${bare}index.html` : `${bare}.html`)
  }

  if (site.findsByName) addFile('name', basename(to))
  addFile('relative', relativePath(dirname(from), to))
  if (address !== undefined) {
    addAddress('address', address)
    addAddress('based', site.addresses.base + address)
    const steps = page === undefined ? undefined : relativePath(page.replace(/[^/]*$/, ''), address)
    if (steps !== undefined) addAddress('near', address.endsWith('/') ? `${steps}/` : steps)
  }
  const content = site.content.find((folder) => isWithin(to, folder))
  // The last is where an agent that reads a tool's dot folder stands.
  const starts = { root: site.root, content, top: '.', project: /^(.*?)\/?\.[^/]+\//.exec(from)?.[1] }
  for (const [form, folder] of Object.entries(starts)) {
    if (folder === undefined || !isWithin(to, folder || '.')) continue
    const path = relativePath(folder, to)
    addFile(`/${form}`, path === '.' ? '/' : `/${path}`)
    addFile(form, path)
    if (form === 'root') addFile('alias', `@site/${path}`)
  }
  return spellings
}

const normal = (path: string): string => folded(joinPath(path).replace(/(.)\/$/, '$1'))
const shapeOf = (path: string): string => `${path.startsWith('/')} ${extension(path)}`
const pathOf = ({ url, type }: Url): string =>
  type === 'wiki' ? partsOfUrl(url, true).path : decodedPath(url)

/** With the `./` and the final slash of `written`, where they fit. */
function inMannerOf(written: string, path: string, isFile: boolean): string {
  const bare = path.replace(/(.)\/$/, '$1')
  const hasDot = written.startsWith('./') && !/^(\.\.?(\/|$)|\/)/.test(bare)
  return `${hasDot ? './' : ''}${bare}${written.endsWith('/') && bare !== '/' && !isFile ? '/' : ''}`
}

/**
 * The decoded path by which `link`, which led between the ends `before`, leads between those of `after`.
 * `undefined` if the reader has none. Only a path that the resolver follows to the target is given.
 */
export function pathTo(link: Url, before: Ends, after: Ends = before): string | undefined {
  const written = pathOf(link)
  const old = spellingsOf(before)
  const rank = ([form, path]: [string, string]): number =>
    normal(old.get(form) ?? '\0') === normal(written)
      ? 0
      : shapeOf(path) === shapeOf(written)
        ? 1
        : path.startsWith('/') === written.startsWith('/')
          ? 2
          : 3
  const leadsThere = (path: string): boolean => {
    const url = link.type === 'wiki' ? path : encodePath(path)
    const target = after.resolver.resolve(after.from, { ...link, url })
    return target?.isFound === true && target.path === after.to
  }
  return [...spellingsOf(after)]
    .sort((a, b) => rank(a) - rank(b))
    .flatMap(([, path]) => [
      inMannerOf(written, path, extension(path) !== '' && extension(path) === extension(after.to)),
      path,
    ])
    .find(leadsThere)
}

/** The same for a link that leads to nothing: it goes on naming the same place. */
export function literalPathTo(link: Url, { resolver, from, to }: Ends): string {
  const written = pathOf(link)
  const home = resolver.fromTop('.')
  // Above the top level, folders have no names to shorten the way by.
  const way = resolver.fromTop(to).startsWith('..')
    ? joinPath(relativePath(dirname(resolver.fromTop(from)), '.'), home, to)
    : relativePath(dirname(resolver.fromTop(from)), resolver.fromTop(to))
  return inMannerOf(written, written.startsWith('/') ? `/${to}` : way, false)
}

/** The source of a destination with another path. Names that stay keep their spelling, and so do query and fragment. */
export function withPath(link: Url, source: string, path: string): string {
  const old = partsOfUrl(source, link.type === 'wiki')
  if (link.type === 'wiki') return path + old.fragment
  const spellings = old.path.split('/')
  const spelt = new Map(
    partsOfUrl(link.url)
      .path.split('/')
      .map((name, index) => [percentDecode(name), spellings[index]]),
  )
  const written = path
    .split('/')
    .map((name) => spelt.get(name) ?? encodePath(name))
    .join('/')
  return (isExternal(written) ? './' : '') + written + old.query + old.fragment
}
