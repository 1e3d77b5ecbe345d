import { formatScalar, lookUp, sectionKey, type Repository } from '@agency-lint/engine'
import { shapeOfType } from '../conventions/layout.ts'
import type { Page } from './scaffolds.ts'

/** A key or a heading that only the repository's own ontology asks for is left empty. */
export function render(repo: Repository, page: Page): string {
  const given = dated(page.keys, repo.today)
  const { required = [], headings = [] } = shapeOfType(repo, page.keys.type ?? 'skill') ?? {}
  const keys = [...Object.keys(given), ...required.filter((key) => !Object.hasOwn(given, key))].map((key) => {
    const value = lookUp(given, key) ?? ''
    // An id is text, also one such as 100, which YAML would take for a number.
    return `${formatScalar(key)}: ${typeof value === 'string' ? formatScalar(value, key === 'task_id' ? 'double' : undefined) : '[]'}`
  })
  const present = Object.keys(page.sections).map(sectionKey)
  const blocks = [
    ['---', ...keys, '---'].join('\n'),
    `# ${page.title}`,
    ...Object.entries(page.sections).map(([heading, content]) => `## ${heading}\n\n${content}`),
    ...headings.filter((heading) => !present.includes(sectionKey(heading))).map((heading) => `## ${heading}`),
  ]
  return `${blocks.join('\n\n')}\n`
}

/** The dates go between the other core keys and the kind's own. */
function dated(keys: Page['keys'], today: string): Readonly<Record<string, string | [] | undefined>> {
  if (keys.type === undefined) return keys
  const { type, status, slug, summary, ...own } = keys
  return { type, status, slug, summary, created: today, updated: today, ...own }
}
