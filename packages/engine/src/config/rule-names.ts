import type { Check } from '../checks/check.ts'
import type { PresetListing } from '../checks/preset.ts'
import type { Pointer } from '../data/value.ts'
import { unique } from '../util/collections.ts'
import { quote, suggest } from '../util/wording.ts'
import type { ConfigFile } from './config-file.ts'
import { closedObject } from './config.ts'
import { schemasOf, selectorsIn, selectorsOf, specsOf } from './rules.ts'

/**
 * Refuses a rule that names no check, and gives the slips in the options of checks whose preset is off.
 * A rule for such a check is no mistake, but only then do the other presets have to be loaded.
 */
export async function checkRuleNames(
  file: ConfigFile,
  checks: readonly Check[],
  listings: readonly PresetListing[],
): Promise<string[]> {
  const unknownTo = (some: readonly Check[]): Pointer[] => {
    const known = new Set(some.flatMap(selectorsOf))
    return selectorsIn(file.config).filter((pointer) => !known.has(String(pointer.at(-1))))
  }
  const off = unknownTo(checks)
  if (off.length === 0) return []
  const others = await Promise.all(listings.map((listing) => listing.load()))
  const all = [...checks, ...others.flatMap((preset) => preset.checks)]
  const [unknown] = unknownTo(all)
  if (unknown) {
    const name = String(unknown.at(-1))
    const hint = suggest(name, unique(all.flatMap(selectorsOf))) || '; `agency-lint rules` lists them'
    throw file.error(unknown, `there is no check or pack ${quote(name)}${hint}`)
  }

  return off.flatMap((pointer) => {
    const name = String(pointer.at(-1))
    if (pointer[0] !== 'rules' || typeof file.config.rules?.[name] !== 'object') return []
    const selected = all.filter((check) => selectorsOf(check).includes(name))
    const options = schemasOf(specsOf(selected))
    return (
      file.sourceOf(pointer).layer.judged(pointer, closedObject({ tier: {}, ...options })).complaint ?? []
    )
  })
}
