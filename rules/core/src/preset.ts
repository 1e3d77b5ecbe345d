import type { Preset } from '@agency-lint/engine/rules'
import { general as frontmatter } from '@agency-lint/rules-frontmatter'
import { general as linkage } from '@agency-lint/rules-linkage'
import { general as readme } from '@agency-lint/rules-readme'
import encoding from './input/encoding.ts'
import limit from './input/limit.ts'
import frozen from './lifecycle/frozen.ts'
import transition from './lifecycle/transition.ts'
import pathPattern from './structure/path-pattern.ts'
import requiredFiles from './structure/required-files.ts'

/** On in every repository. Most of it has nothing to judge until a preset or the config declares something. */
export const preset: Preset = {
  checks: [
    ...frontmatter,
    pathPattern,
    requiredFiles,
    ...linkage,
    transition,
    frozen,
    ...readme,
    encoding,
    limit,
  ],
}
