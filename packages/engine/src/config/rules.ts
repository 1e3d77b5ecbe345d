// Resolves each check's tier and options. Later wins: its default, `rules`, `overrides`, its variable, `--strict`.
import { packOf, TIERS, type Check, type Tier } from '../checks/check.ts'
import { defaultsOf, schemaOfOption, type OptionSpecs } from '../checks/options.ts'
import type { Pointer } from '../data/value.ts'
import type { JsonSchema } from '../schema/schema.ts'
import { lookUp } from '../util/collections.ts'
import { subtreeMatcher, type Matcher } from '../util/globs.ts'
import { checkedVariable, type ConfigFile } from './config-file.ts'
import { closedObject, type Config } from './config.ts'

export interface TierSetting {
  tier: Tier | 'info'
  /** Whether the user chose the tier, so that it also holds for findings that come with one of their own. */
  isChosen: boolean
}

/** Its own `tier` holds in the files that no override matches. Ask `tierAt` about a file. */
export interface ConfiguredCheck extends TierSetting {
  check: Check
  overrides: readonly (TierSetting & { files: readonly string[]; matches: Matcher })[]
  options: Readonly<Record<string, unknown>>
  /** What comes of choosing that tier. */
  settingOf: (chosen: Tier) => TierSetting
}

/** A tier that the file's kind declares for it comes between `rules` and `overrides`, and wakes no check. */
export const tierAt = (rule: ConfiguredCheck, path: string, declared?: Tier): TierSetting =>
  rule.overrides.findLast(({ matches }) => matches(path)) ??
  (declared && rule.tier !== 'off' ? rule.settingOf(declared) : rule)

/** Whether it is on for any file. */
export const isOn = (rule: ConfiguredCheck): boolean =>
  rule.tier !== 'off' || rule.overrides.some(({ tier }) => tier !== 'off')

export interface Overrides {
  strict?: boolean
  /** The `optIn` flags that were given. */
  optIns?: readonly string[]
  variables: Readonly<Record<string, string | undefined>>
}

/** The keys of `rules` that can mean a check, the weakest first. */
export const selectorsOf = (check: Check): string[] => [packOf(check), check.code, check.name]

/** Where the config names a check or a pack. The name is the last step. */
export const selectorsIn = ({ rules = {}, overrides = [] }: Config): Pointer[] => [
  ...Object.keys(rules).map((name) => ['rules', name]),
  ...overrides.flatMap((one, index) =>
    Object.keys(one.rules).map((name) => ['overrides', index, 'rules', name]),
  ),
]

export const specsOf = (owners: readonly { options?: OptionSpecs }[]): OptionSpecs =>
  Object.fromEntries(owners.flatMap(({ options = {} }) => Object.entries(options)))

export const schemasOf = (specs: OptionSpecs): Record<string, JsonSchema> =>
  Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, schemaOfOption(spec)]))

export function configureChecks(
  checks: readonly Check[],
  file: ConfigFile,
  overrides: Overrides,
): ConfiguredCheck[] {
  const given = new Map<string, { tier?: Tier } & Record<string, unknown>>()
  for (const [selector, setting] of Object.entries(file.config.rules ?? {})) {
    const selected = checks.filter((check) => selectorsOf(check).includes(selector))
    if (typeof setting === 'string') given.set(selector, { tier: setting })
    else if (selected.length > 0)
      given.set(
        selector,
        checkedOptions(file, ['rules', selector], specsOf(selected), { tier: { enum: TIERS } }),
      )
  }

  const byFiles = (file.config.overrides ?? []).map((one) => ({ ...one, matches: subtreeMatcher(one.files) }))

  return checks.map((check) => {
    const { tier: configured, ...options } = selectorsOf(check).reduce<{ tier?: Tier }>(
      (all, selector) => ({ ...all, ...given.get(selector) }),
      {},
    )
    const isAsleep = check.optIn !== undefined && !overrides.optIns?.includes(check.optIn)
    const isForced =
      overrides.strict === true || lookUp(overrides.variables, check.strictVariable ?? '') === '1'
    const settingOf = (chosen: Tier | undefined): TierSetting => {
      const tier = chosen ?? (isAsleep ? 'off' : check.tier)
      return {
        tier: tier === 'off' ? tier : check.tier === 'info' ? 'info' : isForced ? 'strict' : tier,
        isChosen: isForced || chosen !== undefined,
      }
    }
    return {
      check,
      ...settingOf(configured),
      settingOf,
      overrides: byFiles.flatMap(({ files, matches, rules }) => {
        const chosen = selectorsOf(check)
          .map((selector) => lookUp(rules, selector))
          .findLast(Boolean)
        return chosen ? { files, matches, ...settingOf(chosen) } : []
      }),
      options: resolveOptions(check.options, options, overrides),
    }
  })
}

export function checkedOptions(
  file: ConfigFile,
  pointer: Pointer,
  specs: OptionSpecs,
  more: Record<string, JsonSchema> = {},
): Record<string, unknown> {
  return file.checked(pointer, closedObject({ ...more, ...schemasOf(specs) })) as Record<string, unknown>
}

export function resolveOptions(
  specs: OptionSpecs = {},
  given: Record<string, unknown>,
  { variables }: Overrides,
): Record<string, unknown> {
  const values = defaultsOf(specs)
  for (const [name, spec] of Object.entries(specs)) {
    const text = spec.variable && variables[spec.variable]
    if (spec.variable && text) values[name] = checkedVariable(spec.variable, text, schemaOfOption(spec))
    else if (name in given) values[name] = given[name]
  }
  return values
}
