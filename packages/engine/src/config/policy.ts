import type { Conventions } from '../checks/conventions.ts'
import { defaultsOf, type Configurable, type OptionSpecs, type OptionValues } from '../checks/options.ts'
import type { LoadedPreset, Preset, PresetListing } from '../checks/preset.ts'
import { attempt, UserError } from '../errors.ts'
import type { FileTree } from '../files/file-tree.ts'
import type { Declarations } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { fingerprintOf } from '../schema/schema.ts'
import { groupBy, unique } from '../util/collections.ts'
import { subtreeMatcher, type Matcher } from '../util/globs.ts'
import { fromRoot } from '../util/paths.ts'
import { quote } from '../util/wording.ts'
import { ConfigFile } from './config-file.ts'
import { AUTO, choosePresets, layersOf, type FindPackage } from './extends.ts'
import type { KindConfig } from './kind-config.ts'
import { configuredKinds } from './kinds.ts'
import { checkRuleNames } from './rule-names.ts'
import {
  checkedOptions,
  configureChecks,
  resolveOptions,
  specsOf,
  type ConfiguredCheck,
  type Overrides,
} from './rules.ts'

/** What is to be checked and how hard: the presets, the config and the flags, resolved. */
export interface Policy {
  file: ConfigFile
  /** Those that `extends` names or that were detected. */
  presets: ReadonlyMap<string, Preset>
  /** These, the one that is always on, and plugins. */
  loaded: readonly LoadedPreset[]
  /** The kinds that the config and plugins declare. */
  kinds: Readonly<Record<string, KindConfig>>
  /** Those of all presets, each with whether its own is on. None for a run that only lints. */
  conventions: readonly (Conventions & { isOn: boolean })[]
  /** What `plugins` and `remark` name, if it was not loaded. A name that nothing else knows may then be theirs. */
  skippedPlugins: readonly string[]
  /** Slips that stop no run. */
  notes: readonly string[]
  /** Every check of those presets and of plugins, those that are off included. */
  rules: readonly ConfiguredCheck[]
  /** Differs whenever the policy does. Absent if results may not be stored: plugins are unknown code, and secrets stay off the disk. */
  signature: string | undefined
  ignores: Matcher
  optionsOf: <Specs extends OptionSpecs>(owner: Configurable<Specs>) => OptionValues<Specs>
  declare(repo: Repository): Required<Declarations>
}

export interface PolicySources extends Overrides {
  listings: readonly PresetListing[]
  /** Presets to have on whatever the config says. */
  also?: readonly string[]
  /** Spares a run the loading of conventions. */
  lintsOnly?: boolean
  findPackage?: FindPackage
  /** Loads the presets that `plugins` and `remark` name. The engine itself runs no code of the user's, and without this skips them. */
  loadPlugins?(file: ConfigFile): Promise<readonly LoadedPreset[]>
}

export async function resolvePolicy(tree: FileTree, sources: PolicySources): Promise<Policy> {
  const file = new ConfigFile(await layersOf(tree, sources.listings, sources.findPackage))
  const { config } = file
  const { chosen: listings, leftOut } = choosePresets(file.layers, tree, sources.listings, sources.also ?? [])
  const builtIn = await Promise.all(
    listings.map(async (listing) => ({ ...listing, preset: await listing.load() })),
  )
  const presets = new Map(builtIn.filter(({ always }) => !always).map(({ name, preset }) => [name, preset]))
  const plugged = (await sources.loadPlugins?.(file)) ?? []
  const { plugins = [], remark = [] } = sources.loadPlugins ? {} : config
  const skippedPlugins = [
    ...plugins,
    ...remark.map((entry) => (typeof entry === 'string' ? entry : entry[0])),
  ]
  const isPartial = skippedPlugins.length > 0
  const loaded: LoadedPreset[] = [...builtIn, ...plugged]
  const checks = unique(loaded.flatMap(({ preset }) => preset.checks))
  const clash = [...groupBy(checks, ({ name }) => name)].find(([, same]) => same.length > 1)
  if (clash) throw file.error(['plugins'], `two checks are named ${clash[0]}; give the plugin's another name`)
  const configurable = [...builtIn.filter(({ always }) => !always), ...plugged]
  const slips = isPartial ? [] : await checkRuleNames(file, checks, sources.listings)
  if (!isPartial) refuseStraySettings(file, configurable)

  const rules = configureChecks(checks, file, sources)
  const options = new Map<Configurable, unknown>([
    ...rules.map((rule) => [rule.check, rule.options] as const),
    ...resolveSettings(file, configurable, sources),
  ])
  const kinds = configuredKinds(file, loaded)

  return {
    file,
    presets,
    loaded,
    kinds: kinds.configs,
    conventions: await loadConventions(sources, presets),
    skippedPlugins,
    notes: [
      ...loaded.flatMap(({ notes = [] }) => notes),
      ...slips,
      ...kinds.notes,
      ...leftOut.map(noteOnLeftOut),
    ],
    rules,
    signature:
      plugged.length > 0 || checks.some((check) => 'conceal' in check)
        ? undefined
        : JSON.stringify([
            config,
            kinds.schemas.map((schema) => schema && fingerprintOf(schema)),
            // `--strict` also overrules the tiers that kinds declare, which only `settingOf` shows.
            rules.map((rule) => [
              rule.check.name,
              rule.tier,
              rule.isChosen,
              rule.overrides,
              rule.settingOf('advisory'),
            ]),
            [...options.values()],
          ]),
    ignores: subtreeMatcher(config.ignore ?? []),
    optionsOf: (owner) => (options.get(owner) ?? defaultsOf(owner.options)) as never,
    declare(repo) {
      const all = loaded.map(({ preset }) => preset.declare?.(repo) ?? {})
      const declared = all.flatMap((part) => part.kinds ?? [])
      return {
        // The config's kinds may lead to those of a plugin that was skipped.
        kinds: [
          ...declared,
          ...(isPartial ? (attempt(() => kinds.among(declared)) ?? []) : kinds.among(declared)),
        ],
        inventories: [
          ...all.flatMap((part) => part.inventories ?? []),
          ...(config.inventories ?? []).map((one) => ({ ...one, in: fromRoot(one.in) })),
        ],
        together: [
          ...all.flatMap((part) => part.together ?? []),
          ...(config.together ?? []).map((one) => ({ ...one, update: fromRoot(one.update) })),
        ],
      }
    },
  }
}

async function loadConventions(
  { listings, lintsOnly }: PolicySources,
  presets: Policy['presets'],
): Promise<Policy['conventions']> {
  const wanted = lintsOnly ? [] : listings.filter((listing) => 'loadConventions' in listing)
  return Promise.all(
    wanted.map(async (listing) => ({
      ...(await listing.loadConventions?.()),
      isOn: presets.has(listing.name),
    })),
  )
}

const noteOnLeftOut = (preset: string): string =>
  `The preset ${preset} has files here, but is off since extends leaves it out; add ${preset} or ${AUTO} to check them.`

function refuseStraySettings(file: ConfigFile, loaded: readonly LoadedPreset[]): void {
  // A shared config may hold settings for presets that only some of its users have.
  const stray = Object.keys(file.layers.at(-1)?.config.settings ?? {}).find(
    (name) => !loaded.some((one) => one.name === name),
  )
  if (stray !== undefined)
    throw file.error(
      ['settings', stray],
      `there are settings for ${quote(stray)}, but no such preset is on; add it to extends`,
    )
}

function resolveSettings(
  file: ConfigFile,
  loaded: readonly LoadedPreset[],
  overrides: Overrides,
): [Configurable, unknown][] {
  const presets = groupBy(loaded, ({ name }) => name)
  return [...presets].flatMap(([name, namesakes]) => {
    const settings = namesakes.flatMap(({ preset }) => preset.settings ?? [])
    const given = checkedOptions(file, ['settings', name], specsOf(settings))
    return settings.map((group): [Configurable, unknown] => [
      group,
      resolveOptions(group.options, given, overrides),
    ])
  })
}

/** Refuses `what`, a command or a report, unless its preset is on. */
export function demandPreset({ presets, file }: Policy, preset: string, what: string): void {
  if (presets.has(preset)) return
  const wanted = [...(file.layers.at(-1)?.config.extends ?? [AUTO]), preset].join(', ')
  throw new UserError(
    `${what} belongs to the preset ${preset}, which is not on; put "extends: [${wanted}]" in ${file.document?.path ?? 'agency-lint.yaml'}`,
  )
}
