import { basename, defineCheck, quote } from '@agency-lint/engine/rules'
import { frontmatterExample, TASK } from '../examples.ts'
import { flatEntries } from '../flat.ts'

export default defineCheck({
  code: 'FM.SLUG-FOLDER',
  name: 'frontmatter/slug-matches-folder',
  tier: 'strict',
  docs: {
    summary: 'The `slug` of a `task.md`, `prompt.md`, `result.md` or `SKILL.md` is the name of its folder.',
    details:
      'The number of a task folder is no part of the name. `agency-lint rename` changes a slug and all that refers to it.',
    example: frontmatterExample(TASK, 'slug: varnish', 'slug: paint'),
  },
  each: (context) =>
    flatEntries(context).filter(
      (entry) => basename(entry.path) !== 'readme.md' && context.repo.graph.nodeOf(entry)?.main === entry,
    ),
  *judge(entry, { repo }) {
    const slug = entry.value('slug')
    const name = repo.graph.nodeOf(entry)?.names[0] ?? ''
    if (slug === undefined || slug === name) return
    yield {
      message: `slug is ${quote(slug)}, but the folder is named ${quote(name)}; make them the same`,
      at: entry.at('slug'),
      subject: slug,
    }
  },
})
