// What the examples of this pack's checks have in common.
import type { Example } from '@agency-lint/engine/rules'
import { README } from './readme.ts'

/** A README before and after its repair. */
export const readmeExample = (failing: string, passing: string): Example => ({
  failing: { [README]: `# Harbour\n\n${failing}\n` },
  passing: { [README]: `# Harbour\n\n${passing}\n` },
})

export const FARES_SPEC = { 'FARES.md': '---\ntype: spec\nsummary: How fares are set.\n---\n' }
export const INDEX = '## Reference index\n\n| Spec | Governs |\n|---|---|'
export const FARES_ROW = '| [FARES.md](FARES.md) | How fares are set. |'
