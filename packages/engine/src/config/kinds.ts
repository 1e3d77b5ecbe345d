// Turns the `kinds` of a config into the declarations that presets are written in.
import type { LoadedPreset } from '../checks/preset.ts'
import { messageOf } from '../errors.ts'
import type { Document } from '../files/document.ts'
import type { Kind } from '../model/kind.ts'
import { asNumber, PathPattern } from '../model/path-pattern.ts'
import { declaredKeys } from '../model/vocabulary.ts'
import type { Schema } from '../schema/schema.ts'
import { fromRoot } from '../util/paths.ts'
import type { ConfigFile } from './config-file.ts'
import { joinKinds } from './edges.ts'
import type { KindConfig } from './kind-config.ts'
import type { Layer } from './layer.ts'
import { requirementsFrom } from './requirements.ts'
import { Origin } from './origin.ts'
import { slipsIn } from './slips.ts'

/** A kind before its edges and mentions, which need to know all other kinds. */
export interface Draft {
  kind: Kind
  config: KindConfig
  origin: Origin
}

export interface ConfiguredKinds {
  configs: Record<string, KindConfig>
  /** Slips that stop no run. */
  notes: string[]
  /** Every schema, since one from a package can change while the repository does not. */
  schemas: (Schema | undefined)[]
  /** The kinds, once those of the presets are known. */
  among(presetKinds: readonly Kind[]): Kind[]
}

/** The config's kind wins over a plugin's of the same name. */
export function configuredKinds(file: ConfigFile, loaded: readonly LoadedPreset[]): ConfiguredKinds {
  const given = new Map<string, { config: KindConfig; origin: Origin }>()
  for (const { name: plugin, preset } of loaded) {
    for (const [name, config] of Object.entries(preset.kinds ?? {}))
      given.set(name, {
        config,
        origin: new Origin(file.layers.at(-1) as Layer, ['kinds', name], `the plugin ${plugin}`),
      })
  }
  for (const [name, config] of Object.entries(file.config.kinds ?? {}))
    given.set(name, { config, origin: new Origin(file.sourceOf(['kinds', name]).layer, ['kinds', name]) })

  const drafts = [...given].map(([name, { config, origin }]) => ({
    kind: kindFrom(name, config, origin),
    config,
    origin,
  }))
  return {
    configs: Object.fromEntries(drafts.map(({ kind, config }) => [kind.name, config])),
    notes: drafts.flatMap(slipsIn),
    schemas: drafts.flatMap(({ kind }) => [kind, ...(kind.when ?? [])].map(({ schema }) => schema)),
    among: (presetKinds) => joinKinds(drafts, presetKinds),
  }
}

function kindFrom(name: string, config: KindConfig, origin: Origin): Kind {
  const { id, lifecycle } = config
  const path = config.path === undefined ? undefined : pathFrom(config.path, origin.at('path'))
  const template =
    config.template === undefined ? undefined : templateFrom(config.template, origin.at('template'))
  const index = config.index && fromRoot(config.index)
  const globs = config.files ?? path?.glob
  if (globs === undefined) throw origin.error(`kinds.${name}.files is missing; add it, or a path`)
  const isOwn = ({ path: file }: Document): boolean =>
    file !== template?.path &&
    (!path || (file !== index && (config.files ?? path.valuesIn(file)) !== undefined))

  const kind: Kind = {
    name,
    label: name,
    isConfigured: true,
    files: path || template ? (repo) => repo.documents(globs).filter(isOwn) : globs,
    path,
    id,
    normalise: path?.keys.get(id ?? '') ? asNumber : undefined,
    ...requirementsFrom(config, name, origin),
    lifecycle: lifecycle && { ...lifecycle, frozen: lifecycle.frozen && { except: [], ...lifecycle.frozen } },
    when: config.when?.map((when, position) => ({
      ...requirementsFrom(when, name, origin.at('when', position)),
      if: Object.entries(when.if).map(([key, values]) => ({ key, in: values })),
      tier: when.tier,
    })),
    index,
    template,
  }
  const metadata = config.metadata ?? (speaksOfKeys(kind, config) ? 'frontmatter' : 'optional')
  return { ...kind, metadata: metadata === 'frontmatter' ? undefined : metadata }
}

/** Whether it declares anything about a key that the path does not give. A schema that names none may still judge all. */
function speaksOfKeys(kind: Kind, { edges = {} }: KindConfig): boolean {
  const conditions = (kind.when ?? []).flatMap((when) => when.if)
  const keys = [...[...declaredKeys(kind), ...conditions].map(({ key }) => key), ...Object.keys(edges)]
  return keys.some((key) => !kind.path?.keys.has(key)) || (kind.schema !== undefined && !kind.path)
}

function pathFrom(written: string, origin: Origin): PathPattern {
  try {
    return new PathPattern(written)
  } catch (error) {
    throw origin.error(`the path ${messageOf(error)}`)
  }
}

function templateFrom(written: string, origin: Origin): Document {
  const path = origin.layer.resolve(written)
  const template = origin.layer.home.tree.document(path)
  if (!template) throw origin.error(`the template ${path} does not exist`)
  return template
}
