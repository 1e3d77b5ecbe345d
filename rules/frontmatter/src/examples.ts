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

export const TASK = 'tasks/001-paint/task.md'
export const PROMPT = 'prompts/tides/prompt.md'
export const SKILL = 'skills/read-tides/SKILL.md'

/** One section of a document before and after its repair. */
export const sectionExample = (path: string, name: string, failing: string, passing: string): Example => {
  const file = (body: string): Example['failing'] => ({
    [path]: `---\nstatus: active\n---\n\n## ${name}\n\n${body}\n`,
  })
  return { failing: file(failing), passing: file(passing) }
}

export const CORE_BUT_SLUG =
  'type: index\nstatus: active\nsummary: Work on the boats.\ncreated: 2026-03-02\nupdated: 2026-03-04'
