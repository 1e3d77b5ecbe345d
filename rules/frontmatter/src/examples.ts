// What the examples of this pack's checks have in common.
import type { Example } from '@agency-lint/engine/rules'

/** One document before and after its repair. `frontmatter` is given without its fences. */
export const frontmatterExample = (path: string, failing: string, passing: string): Example => ({
  failing: { [path]: `---\n${failing}\n---\n` },
  passing: { [path]: `---\n${passing}\n---\n` },
})

/** The same for a kind `rfc` that a config declares, with these further lines. */
export const rfcExample = (failing: string, passing: string, declaration = ''): Example => ({
  given: { 'agency-lint.yaml': `kinds:\n  rfc:\n    files: rfcs/*.md\n${declaration}` },
  ...frontmatterExample('rfcs/fares.md', failing, passing),
})
