// What the examples and tests of this pack's checks have in common.
import type { Example, ExampleFiles } from '@agency-lint/engine/rules'

export const TASK = 'tasks/001-paint/task.md'
export const PROMPT = 'prompts/tides/prompt.md'
export const SKILL = 'skills/read-tides/SKILL.md'

export const CORE_BUT_SLUG =
  'type: index\nstatus: active\nsummary: Work on the boats.\ncreated: 2026-03-02\nupdated: 2026-03-04'

/** `frontmatter` is given without its fences. */
export const withKeys = (path: string, frontmatter: string): ExampleFiles => ({
  [path]: `---\n${frontmatter}\n---\n`,
})

/** The heading is on line 5, and the body starts on line 7. */
export const withSection = (path: string, name: string, body: string): ExampleFiles => ({
  [path]: `---\nstatus: active\n---\n\n## ${name}\n\n${body}\n`,
})

/** One document before and after its repair. */
export const frontmatterExample = (path: string, failing: string, passing: string): Example => ({
  failing: withKeys(path, failing),
  passing: withKeys(path, passing),
})

/** The same for a kind `rfc` that a config declares, with these further lines. */
export const rfcExample = (failing: string, passing: string, declaration = ''): Example => ({
  given: { 'agency-lint.yaml': `kinds:\n  rfc:\n    files: rfcs/*.md\n${declaration}` },
  ...frontmatterExample('rfcs/fares.md', failing, passing),
})

export const sectionExample = (path: string, name: string, failing: string, passing: string): Example => ({
  failing: withSection(path, name, failing),
  passing: withSection(path, name, passing),
})
