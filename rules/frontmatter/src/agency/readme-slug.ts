import { defineCheck, quote } from '@agency-lint/engine/rules'
import { frontmatterExample } from '../examples.ts'
import { flatEntries } from '../flat.ts'

export default defineCheck({
  code: 'F.5.SLUG-MISMATCH',
  name: 'frontmatter/readme-slug',
  tier: 'strict',
  docs: {
    summary:
      'The `slug` in the readme of a task, prompt or research workspace contains the name of the folder.',
    details:
      'A readme that was copied from another folder shows itself this way. The number of a task folder is no part of the name.',
    example: frontmatterExample('tasks/001-paint/readme.md', 'slug: task-001-readme', 'slug: task-001-paint'),
  },
  each: (context) =>
    flatEntries(context).flatMap((entry) => {
      const node = context.repo.graph.nodeAround(entry.path)
      if (!node) return []
      const isOwnReadme =
        node.folder?.siblings?.includes('readme.md') && entry.path === `${node.path}/readme.md`
      return isOwnReadme ? { path: entry.path, entry, name: node.names[0] ?? '' } : []
    }),
  *judge({ entry, name }) {
    const slug = entry.value('slug')
    if (slug === undefined || slug.includes(name)) return
    yield {
      message: `slug is ${quote(slug)}; it must contain the name of the folder, ${quote(name)}`,
      at: entry.at('slug'),
      subject: slug,
    }
  },
})
