// `--focus`: one node, and all that is one edge away from it.
import { basename, fromRoot, quote, suggest, UserError } from '@agency-lint/engine'
import { sortedOnce, type Survey } from './survey.ts'
import type { Vertex } from './vertices.ts'

/** All that `id` names: by slug, by any name that an edge may use, or by a path from the root. */
export function verticesNamed({ vertices }: Survey, id: string): Vertex[] {
  const named = vertices.filter(({ name, path, node }) => {
    const { normalise = (text: string) => text } = node?.kind ?? {}
    const paths = [path, ...(node?.entries.map((entry) => entry.path) ?? [])]
    // The id of a record in a decision log starts with the log's folder, which few would type.
    const names = [name, basename(name), ...(node?.names ?? [])].map(normalise)
    return paths.includes(fromRoot(id)) || names.includes(normalise(id))
  })
  if (named.length > 0) return named
  const known = vertices.flatMap(({ name, path }) => [name, path])
  throw new UserError(`--focus: no node in scope has the slug, id or path ${quote(id)}${suggest(id, known)}`)
}

export function focusOn(whole: Survey, id: string): Survey {
  const focus = verticesNamed(whole, id)
  const isFocus = (vertex: Vertex): boolean => focus.includes(vertex)
  const links = whole.links.filter(({ from, targets }) => isFocus(from) || targets.some(isFocus))
  const near = new Set([...focus, ...links.flatMap(({ from, targets }) => [from, ...targets])])
  return {
    slugs: sortedOnce([...[...near].map(({ name }) => name), ...links.map(({ source }) => source)]),
    vertices: whole.vertices.filter((vertex) => near.has(vertex)),
    links,
    cycles: whole.cycles?.filter(({ members }) => members.some(isFocus)),
    dangling: whole.dangling?.filter(({ from }) => isFocus(from)),
    orphans: whole.orphans?.filter(({ vertex }) => isFocus(vertex)),
    focus,
  }
}
