import { basename, defineCheck, dirname, listOf, quote, toList } from '@agency-lint/engine/rules'
import { prompt, task } from '../examples.ts'

export default defineCheck({
  code: 'EDGE.RECIPROCAL',
  name: 'linkage/task-lists-prompt',
  tier: 'strict',
  docs: {
    summary: 'The task that a prompt relates to lists that prompt.',
    details: 'Either `task_uses_prompts` or `task_spawns_prompts` will do. The finding is on the prompt.',
    example: {
      given: prompt('colours', 'prompt_relates_to_task: paint'),
      failing: task('002-paint', 'task_uses_prompts: []', 'task_spawns_prompts: []'),
      passing: task('002-paint', 'task_uses_prompts: [colours]', 'task_spawns_prompts: []'),
    },
  },
  claims: [{ kind: 'prompt', faults: ['inverse'] }],
  *judge({ faults }) {
    for (const { entry, key, rule, targets, value } of faults.flatMap(({ edge }) => edge ?? [])) {
      const tasks = listOf(
        targets.map(({ path }) => path),
        'or',
      )
      const name = quote(basename(dirname(entry.path)))
      yield {
        path: entry.path,
        message: `${key} names ${tasks}, which does not list this prompt; add ${name} to its ${listOf(toList(rule.inverse), 'or')}, or leave the key empty`,
        at: value,
        subject: value.text,
      }
    }
  },
})
