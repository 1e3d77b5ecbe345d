// Turns the `kinds` of a config into the declarations that presets are written in.
import { UserError } from '../errors.ts'
import type { FileTree } from '../files/file-tree.ts'
import type { EdgeRule, Kind } from '../model/kind.ts'
import { schemaError } from '../schema/compile.ts'
import { loadSchema } from '../schema/load.ts'
import { fingerprintOf, type Schema } from '../schema/schema.ts'
import { lookUp } from '../util/collections.ts'
import { fromRoot } from '../util/paths.ts'
import { quote, suggest } from '../util/wording.ts'
import type { ConfigFile } from './config-file.ts'
import type { KindConfig } from './config.ts'

/** Loads the schemas at once. The kinds themselves are made later, when those of the presets are known. */
export function configuredKinds(
  kinds: Readonly<Record<string, KindConfig>>,
  file: ConfigFile,
  tree: FileTree,
): (presetKinds: readonly Kind[]) => Kind[] {
  const configs = Object.entries(kinds)
  const schemas = new Map(
    configs.map(([name, { schema }]) => [name, schema && schemaOf(file, tree, name, schema)]),
  )

  return (presetKinds) => {
    const taken = presetKinds.map(({ name }) => name)
    // A preset that is detected must not take a name away from the user, nor hand the user's documents to its checks.
    const idOf = (name: string): string =>
      schemas.has(name) && taken.includes(name) ? `kinds.${name}` : name
    const edges = edgesOf(kinds, file, presetKinds, idOf)
    return configs.map(([name, { files, id, sections, siblings, lifecycle, index }]) => ({
      name: idOf(name),
      label: name,
      isConfigured: true,
      files,
      id,
      schema: schemas.get(name) || undefined,
      sections,
      siblings,
      edges: edges.get(name),
      lifecycle: lifecycle && {
        ...lifecycle,
        frozen: lifecycle.frozen && { except: [], ...lifecycle.frozen },
      },
      index: index && fromRoot(index),
    }))
  }
}

function schemaOf(file: ConfigFile, tree: FileTree, kind: string, given: string | Schema['root']): Schema {
  try {
    const schema =
      typeof given === 'string'
        ? loadSchema(tree, fromRoot(given))
        : loadSchema(tree, file.document?.path ?? '', given)
    const error = file.remember(`schema-error.${fingerprintOf(schema)}`, () => schemaError(schema))
    if (error)
      throw new UserError(
        `the schema ${typeof given === 'string' ? given : `of ${kind}`} is not valid: ${error}`,
      )
    return schema
  } catch (error) {
    throw error instanceof UserError ? file.error(['kinds', kind, 'schema'], error.message) : error
  }
}

/** The declared edges of each kind, and the inverse of each as an edge of its own. */
function edgesOf(
  kinds: Readonly<Record<string, KindConfig>>,
  file: ConfigFile,
  presetKinds: readonly Kind[],
  idOf: (name: string) => string,
): Map<string, Record<string, EdgeRule>> {
  const edges = new Map<string, Record<string, EdgeRule>>()
  const add = (kind: string, key: string, rule: EdgeRule): void => {
    edges.set(kind, { ...edges.get(kind), [key]: { ...lookUp(edges.get(kind), key), ...rule } })
  }
  for (const [name, kind] of Object.entries(kinds)) {
    for (const [key, rule] of Object.entries(kind.edges ?? {})) {
      const fail = (message: string): UserError =>
        file.error(['kinds', name, 'edges', key, 'to'], `the edge ${key} ${message}`)
      const own = lookUp(kinds, rule.to)
      const names = [
        ...Object.keys(kinds),
        ...presetKinds.filter(({ id, folders }) => id ?? folders).map((other) => other.name),
      ]
      if (!names.includes(rule.to))
        throw fail(`leads to ${quote(rule.to)}, which is no kind${suggest(rule.to, names)}`)
      if (own && own.id === undefined)
        throw fail(`leads to ${rule.to}, which has no id; say which key names it`)
      if (rule.inverse && (!own || kind.id === undefined))
        throw fail('has an inverse, so both kinds must be declared here with an id')
      add(name, key, { ...rule, to: idOf(rule.to) })
      if (rule.inverse) add(rule.to, rule.inverse, { to: idOf(name), inverse: key })
    }
  }
  return edges
}
