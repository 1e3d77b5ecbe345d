import { defineCheck, groupBy, quote, removeItems } from '@agency-lint/engine/rules'
import { prompt, task } from '../examples.ts'

const KEY = 'task_uses_prompts'

export default defineCheck({
  code: 'EDGE.REPEATED',
  name: 'linkage/repeated-prompt',
  tier: 'strict',
  docs: {
    summary: 'A task lists each prompt once in `task_uses_prompts`.',
    details: 'A repeat is left over from a merge, or another prompt was meant.',
    fix: 'Deletes all but the first.',
    example: {
      given: prompt('colours'),
      failing: task('002-paint', 'task_uses_prompts: [colours, colours]'),
      passing: task('002-paint', 'task_uses_prompts: [colours]'),
    },
  },
  each: ({ repo }) => repo.entries('task'),
  *judge(entry, { repo }) {
    const field = entry.fields.get(KEY)
    if (!field) return
    const edges = repo.graph.edgesIn(entry).filter(({ key, targets }) => key === KEY && targets.length > 0)
    for (const [name, same] of groupBy(edges, (edge) => edge.name)) {
      const repeats = same.slice(1).map(({ value }) => value)
      if (repeats.length === 0) continue
      const fix = {
        title: `list ${name} once`,
        key: KEY,
        splices: () => removeItems(entry.document, field, repeats),
      }
      yield {
        message: `${KEY} lists ${quote(name)} ${same.length} times; keep the first`,
        at: repeats[0],
        subject: name,
        // Behind a YAML alias, the items are another key's.
        fix: repeats.every(({ start }) => start > field.start) ? fix : [],
      }
    }
  },
})
