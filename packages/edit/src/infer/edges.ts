// The keys whose values name other documents.
import {
  byPlace,
  dirname,
  escapeRegExp,
  fromRoot,
  joinPath,
  quote,
  referencesIn,
  unique,
  type EdgeConfig,
} from '@agency-lint/engine'
import { isNearlyAll, tally, type Outlier, type Sample } from './tally.ts'

type Spelling = Omit<EdgeConfig, 'to'>

/** A small number is some document's id by chance, so its key must also sound like an edge. */
const EDGE_KEY =
  /requir|depend|replac|supersed|block|relat|see|exten|parent|need|obsolet|amend|follow|previous|next|ref/i
const URL = '^https?:'

/** `find` gives the path of the document that has an id. */
export function inferEdges(
  samples: readonly Sample[],
  find: (id: string) => string | undefined,
  outliers: Outlier[],
): Map<string, Spelling> {
  const places = byPlace(samples.map(({ document }) => document))
  const edges = new Map<string, Spelling>()
  for (const key of unique(samples.flatMap(({ fields }) => fields.all.map((field) => field.key)))) {
    const texts = samples.flatMap(({ fields }) => fields.list(key))
    for (const spelling of spellingsOf(texts)) {
      const { split, by, match, external } = spelling
      const rule = {
        to: '',
        split,
        match: match ? new RegExp(match) : undefined,
        external: external ? new RegExp(external) : undefined,
      }
      const found = samples.flatMap(({ document: { path }, fields }) =>
        fields
          .items(key)
          .flatMap((item) => referencesIn(item, rule))
          .map(({ name, value, isMalformed }) => {
            const byPath = places.get(joinPath(dirname(path), name)) ?? places.get(fromRoot(name))
            return {
              path,
              text: value.text,
              target: isMalformed ? undefined : by ? byPath?.path : find(name),
            }
          }),
      )
      const hits = found.filter(({ path, target }) => target !== undefined && target !== path).length
      const isLikely =
        EDGE_KEY.test(key) && !/revision|version/i.test(key)
          ? hits > found.length / 2
          : hits > 1 &&
            isNearlyAll(hits, found.length) &&
            !match &&
            !found.every(({ text }) => /^\d+$/.test(text))
      if (!isLikely) continue
      edges.set(key, spelling)
      for (const { path, text, target } of found)
        if (target === undefined)
          outliers.push({ path, what: `has ${key} ${quote(text)}, which names none of them` })
      break
    }
  }
  return edges
}

/** The plainest first. */
function spellingsOf(texts: readonly string[]): Spelling[] {
  const parts = texts.flatMap((text) => text.split(',')).map((part) => part.trim())
  const shared = {
    ...(parts.length > texts.length && { split: ',' }),
    ...(parts.some((part) => new RegExp(URL).test(part)) && { external: URL }),
  }
  const [prefix] = tally(parts.flatMap((part) => /^(\D+)\d+$/.exec(part)?.[1] ?? []))[0] ?? []
  return [
    shared,
    ...(prefix ? [{ ...shared, match: `^${escapeRegExp(prefix)}(\\d+)$` }] : []),
    { ...shared, by: 'path' },
  ]
}
