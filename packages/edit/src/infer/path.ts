// The pattern that the paths of some documents follow.
import { agrees, basename, dirname, extension, globBase, PathPattern, unique } from '@agency-lint/engine'
import { isNearlyAll, usual, type Sample } from './tally.ts'

/** `key` is the one that can name a document. Dates name none. */
export function inferPath(
  samples: readonly Sample[],
  glob: string,
): { pattern: PathPattern; key?: string; isNumbered: boolean } | undefined {
  const paths = samples.map(({ document }) => document.path)
  const ending = usual(paths.map(extension))
  if (ending === undefined) return undefined
  // Where all files have one name, it is their folders that are named.
  const file = paths.length > 1 ? usual(paths.map(basename)) : undefined
  const named = paths.map((path) =>
    file === undefined ? path.slice(0, -extension(path).length) : dirname(path),
  )
  const [folder, other] = unique(named.map(dirname))
  const lead = `${other === undefined ? (folder ?? '') : `${globBase(glob)}/**`}/`.replace(/^\.\//, '')
  const shape = usual(named.map((path) => shapeOf(basename(path)))) ?? numberedShape(named) ?? '{slug}'
  const written = lead + shape + (file === undefined ? ending : `/${file}`)
  if (/[{}*]/.test(folder ?? '')) return undefined

  const draft = new PathPattern(written)
  const names = new Map([...draft.keys.keys()].map((key) => [key, nameOf(key, draft, samples)]))
  const pattern = new PathPattern(
    written.replace(/\{(\w+)/g, (_, key: string) => `{${names.get(key) ?? key}`),
  )
  const isNumbered = names.has('id') || names.has('year')
  return { pattern, key: names.get('id') ?? (isNumbered ? undefined : names.get('slug')), isNumbered }
}

function shapeOf(name: string): string {
  const dated = /^\d{4}-\d\d-\d\d([-_ ])./.exec(name)
  if (dated) return `{year:number}-{month:number}-{day:number}${dated[1] ?? ''}{slug}`
  const [, prefix, separator] = /^([a-z]*[-_]?)\d+(?:([-_. ]).+)?$/i.exec(name) ?? []
  return prefix === undefined ? '{slug}' : `${prefix}{id:number}${separator ? `${separator}{slug}` : ''}`
}

/** A number, and then anything or nothing. */
const numberedShape = (paths: readonly string[]): string | undefined =>
  usual(paths.map((path) => /^.*\{id:number\}/.exec(shapeOf(basename(path)))?.[0]))?.concat('*')

/** A stated key that says the same lends its name, and one that says otherwise keeps it. */
function nameOf(key: string, pattern: PathPattern, samples: readonly Sample[]): string {
  const stated = unique(samples.flatMap(({ fields }) => fields.all.map((field) => field.key)))
  const same = stated.find((name) => {
    const agreeing = samples.filter(({ document, fields }) =>
      pattern
        .valuesIn(document.path)
        ?.some((value) => value.key === key && agrees(value, fields.text(name) ?? '')),
    )
    return /^[\w -]+$/.test(name) && isNearlyAll(agreeing.length, samples.length)
  })
  return (key === 'id' || key === 'slug' ? same : undefined) ?? (stated.includes(key) ? `path-${key}` : key)
}
