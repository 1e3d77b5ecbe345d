// `init --infer`: a draft kind, from what nearly all of some documents have in common.
import {
  asNumber,
  basename,
  dirname,
  Fields,
  globBase,
  groupBy,
  linkedPath,
  oneLine,
  sectionKey,
  sectionsOf,
  unique,
  UserError,
  type Document,
  type Repository,
  type SectionRule,
} from '@agency-lint/engine'
import { labelsOf } from '../labels.ts'
import { inferEdges } from './edges.ts'
import { inferPath } from './path.ts'
import { inferSchema } from './schema.ts'
import { isNearlyAll, tally, usual, type Outlier, type Sample } from './tally.ts'

export interface Inferred {
  name: string
  /** As it is written in a config. */
  kind: Record<string, unknown>
  documents: number
  outliers: Outlier[]
}

const ID_KEY = /^(.*[-_ ])?(id|number|slug)$/i
const ABOUT_THE_REST = /^(readme|_?index|toc|contributing)\.|(^|[-_.])template(\.|$)/i

export function inferKind(repo: Repository, glob: string): Inferred {
  const matched = repo.documents(glob).filter(({ format, problem }) => format !== 'text' && !problem)
  const commonName = usual(matched.map(({ path }) => basename(path)))
  const others = matched.filter(({ path }) =>
    isAside(basename(basename(path) === commonName ? dirname(path) : path)),
  )
  const documents = matched.filter((document) => !others.includes(document))
  if (documents.length === 0)
    throw new UserError(
      `no Markdown, YAML, JSON or TOML document matches ${glob}; a glob starts at the root, and needs quotes`,
    )

  const outliers: Outlier[] = []
  const { metadata, samples } = metadataOf(documents, outliers)
  const shape = inferPath(
    documents.map(
      (document) =>
        samples.find((one) => one.document === document) ?? { document, fields: new Fields(undefined) },
    ),
    glob,
  )
  const inPath = ({ path }: Document): string | undefined =>
    shape?.pattern.valuesIn(path)?.find(({ key }) => key === shape.key)?.text
  const statedId = unique(samples.flatMap(({ fields }) => fields.all.map(({ key }) => key))).find(
    (key) => ID_KEY.test(key) && areDistinct(samples.map(({ fields }) => fields.text(key))),
  )
  const pathId = areDistinct(documents.map(inPath)) ? shape?.key : undefined
  const id = statedId ?? pathId
  const compared = (text: string): string => (shape?.pattern.keys.get(id ?? '') ? asNumber(text) : text)
  const ids = new Map(
    samples.map(({ document, fields }) => [
      compared((id === pathId ? inPath(document) : fields.text(id ?? '')) ?? '\0'),
      document.path,
    ]),
  )
  const edges = inferEdges(
    samples,
    (name) => (id === undefined ? undefined : ids.get(compared(name))),
    outliers,
  )
  // A path that gives only a slug says nothing new, unless edges go by that.
  const path = shape && (shape.isNumbered || (id === pathId && edges.size > 0)) ? shape.pattern : undefined
  for (const document of path ? documents : [])
    if (!path?.valuesIn(document.path))
      outliers.push({ path: document.path, what: `does not fit ${path?.written ?? ''}` })

  const name = nameOf(repo, glob, path?.written)
  const template = others.find((other) => /template/i.test(other.path))?.path
  const aside = others.filter((other) => other.path !== template).map((other) => `!${other.path}`)
  const kind = {
    files: aside.length > 0 ? [glob, ...aside] : glob,
    path: path?.written,
    metadata,
    id: statedId ?? (path && pathId),
    schema: inferSchema(samples, [id ?? '', ...edges.keys()], outliers),
    sections: inferSections(documents, outliers),
    edges:
      edges.size > 0
        ? Object.fromEntries([...edges].map(([key, rule]) => [key, { to: name, ...rule }]))
        : undefined,
    index: indexOf(repo, globBase(glob), documents),
    template,
  }
  return { name, kind, documents: documents.length, outliers }
}

/** `0000-template.md` is a template, and `0042-template-strings.md` a proposal. */
const isAside = (name: string): boolean => ABOUT_THE_REST.test(name) && !/[1-9]/.test(name)

const areDistinct = (values: readonly (string | undefined)[]): boolean =>
  isNearlyAll(unique(values.filter((value) => value !== undefined)).length, values.length)

/** The samples are those whose keys can be read. */
function metadataOf(
  documents: readonly Document[],
  outliers: Outlier[],
): { metadata?: 'body' | 'none'; samples: Sample[] } {
  const readable = documents.filter(({ data }) => !data.problem)
  if (readable.length > documents.length / 2) {
    for (const { path, data } of documents)
      if (data.problem)
        outliers.push({
          path,
          what: data.problem.reason === 'absent' ? 'has no frontmatter' : 'cannot be read',
        })
    return { samples: readable.map((document) => ({ document, fields: document.fields })) }
  }
  const samples = documents.map((document) => ({ document, fields: labelsOf(document) }))
  const [, count = 0] = tally(samples.flatMap(({ fields }) => fields.all.map(({ key }) => key)))[0] ?? []
  return count > documents.length / 2
    ? { metadata: 'body', samples }
    : {
        metadata: 'none',
        samples: documents.map((document) => ({ document, fields: new Fields(undefined) })),
      }
}

function inferSections(
  documents: readonly Document[],
  outliers: Outlier[],
): (string | SectionRule)[] | undefined {
  const headings = documents.flatMap(({ path, outline }) =>
    sectionsOf(outline, 'any').map(({ heading: { depth, text } }, position) => ({
      path,
      depth,
      text: oneLine(text),
      position,
    })),
  )
  const common = [...groupBy(headings, ({ depth, text }) => `${depth} ${sectionKey(text)}`).values()]
    .filter((same) => isNearlyAll(unique(same.map(({ path }) => path)).length, documents.length))
    // The first heading is the title, even where all have the same.
    .filter((same) => same.some(({ depth, position, text }) => text !== '' && (depth > 1 || position > 0)))
  const meanPosition = (same: typeof headings): number =>
    same.reduce((sum, { position }) => sum + position, 0) / same.length
  const sections = common
    .sort((a, b) => meanPosition(a) - meanPosition(b))
    .map((same) => {
      const [name = ''] = tally(same.map(({ text }) => text))[0] ?? []
      const having = new Set(same.map(({ path }) => path))
      for (const { path } of documents)
        if (!having.has(path)) outliers.push({ path, what: `has no section ${name}` })
      return same[0]?.depth === 2 ? name : { name, level: same[0]?.depth }
    })
  return sections.length > 0 ? sections : undefined
}

/** A readme in their folder, or above it, that links nearly all. */
function indexOf(repo: Repository, folder: string, documents: readonly Document[]): string | undefined {
  const candidates = unique([folder, dirname(folder)]).flatMap((one) => repo.filesIn(one))
  return candidates.find((path) => {
    if (!/^(readme|_?index|toc)\.md$/i.test(basename(path))) return false
    const linked = new Set(repo.document(path)?.outline.links.map(({ url }) => linkedPath(repo, path, url)))
    const listed = documents.filter(
      (one) => linked.has(one.path) || (dirname(one.path) !== folder && linked.has(dirname(one.path))),
    )
    return isNearlyAll(listed.length, documents.length)
  })
}

/** What their names start with, or else the singular of their folder. */
function nameOf(repo: Repository, glob: string, path = ''): string {
  const folder = basename(globBase(glob))
    .replace(/ies$/, 'y')
    .replace(/(?<!s)s$/, '')
  const word = /(?:^|\/)([a-z]{2,})[-_]?\{[^{}]*:number/i.exec(path)?.[1] ?? folder
  const name = /^(?!text$|doc$)[a-z][\w-]*$/i.test(word) ? word.toLowerCase() : 'document'
  let free = name
  for (let count = 2; Object.hasOwn(repo.policy.kinds, free); count++) free = `${name}-${count}`
  return free
}
