import type { Preset } from '@agency-lint/engine/rules'
import * as frontmatter from '@agency-lint/rules-frontmatter'
import * as input from '@agency-lint/rules-input'
import * as lifecycle from '@agency-lint/rules-lifecycle'
import * as linkage from '@agency-lint/rules-linkage'
import * as readme from '@agency-lint/rules-readme'
import * as structure from '@agency-lint/rules-structure'

/** On in every repository. Most of it has nothing to judge until a preset or the config declares something. */
export const preset: Preset = {
  checks: [frontmatter, structure, linkage, lifecycle, readme, input].flatMap((pack) => pack.general),
}
