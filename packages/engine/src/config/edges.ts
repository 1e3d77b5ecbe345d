// Joins the kinds of a config to each other and to those of the presets, by their edges and mentions.
import type { EdgeRule, Kind, MentionRule } from '../model/kind.ts'
import { lookUp, toList, unique } from '../util/collections.ts'
import { quote, suggest } from '../util/wording.ts'
import type { EdgeConfig } from './kind-config.ts'
import type { Draft } from './kinds.ts'
import type { Origin } from './origin.ts'

export function joinKinds(drafts: readonly Draft[], presetKinds: readonly Kind[]): Kind[] {
  const own = new Map(drafts.map(({ kind }) => [kind.name, kind]))
  const names = [
    ...own.keys(),
    ...presetKinds.filter(({ id, folders }) => id ?? folders).map(({ name }) => name),
  ]
  // A preset that is detected must not take a name away from the user, nor hand the user's documents to its checks.
  const idOf = (name: string): string =>
    own.has(name) && presetKinds.some((other) => other.name === name) ? `kinds.${name}` : name
  const targets = (to: readonly string[], needsId: boolean, what: string, origin: Origin): string[] =>
    to.map((name) => {
      if (!names.includes(name))
        throw origin.error(`${what} leads to ${quote(name)}, which is no kind${suggest(name, names)}`)
      if (needsId && own.has(name) && own.get(name)?.id === undefined)
        throw origin.error(`${what} leads to ${name}, which has no id; say which key names it`)
      return idOf(name)
    })

  const edges = new Map<string, Record<string, EdgeRule>>()
  const add = (kind: string, key: string, rule: EdgeRule): void => {
    const old = lookUp(edges.get(kind), key)
    const to = unique([...toList(old?.to), ...toList(rule.to)])
    edges.set(kind, { ...edges.get(kind), [key]: { ...old, ...rule, to } })
  }
  for (const { kind, config, origin } of drafts) {
    for (const [key, given] of Object.entries(config.edges ?? {})) {
      const [what, at] = [`the edge ${key}`, origin.at('edges', key)]
      const { inverse, by, acyclic, atLeast } = given
      const to = targets(given.to, !by, what, at.at('to'))
      if (inverse && (given.to.some((name) => !own.has(name)) || (!by && kind.id === undefined)))
        throw at.at('to').error(`${what} has an inverse, so both kinds must be declared here with an id`)
      if (atLeast && !kind.lifecycle?.order)
        throw at.at('atLeast').error(`${what} has atLeast, so the kind needs a lifecycle with an order`)
      const spelling = spellingOf(given, at)
      add(kind.name, key, { to, ...spelling, ...(inverse && { inverse }), acyclic, atLeast })

      // The inverse is an edge of its own, and is written in the same way unless it is declared too.
      for (const other of drafts.filter((draft) => inverse && given.to.includes(draft.kind.name))) {
        const isDeclared = lookUp(other.config.edges, inverse ?? '') !== undefined
        const shared = other.kind === kind ? spelling : { ...spelling, match: undefined }
        add(other.kind.name, inverse ?? '', { to: idOf(kind.name), inverse: key, ...(!isDeclared && shared) })
      }
    }
  }

  return drafts.map(({ kind, config, origin }) => ({
    ...kind,
    name: idOf(kind.name),
    edges: edges.get(kind.name),
    mentions: config.mentions?.map(({ pattern, to, external, files }, index): MentionRule => {
      const at = origin.at('mentions', index)
      return {
        pattern: at.at('pattern').idPattern(pattern),
        to: targets(to, true, 'the mention', at.at('to')),
        external: external === undefined ? undefined : at.at('external').pattern(external),
        files,
      }
    }),
  }))
}

const spellingOf = ({ split, by, match, external }: EdgeConfig, origin: Origin): Omit<EdgeRule, 'to'> => ({
  split,
  by,
  match: match === undefined ? undefined : origin.at('match').idPattern(match),
  external: external === undefined ? undefined : origin.at('external').pattern(external),
})
