import { defineCheck, quote, unique } from '@agency-lint/engine/rules'
import { prompt, task } from '../examples.ts'
import { edgesFromTasks } from './own-edges.ts'

export default defineCheck({
  code: 'F.T.2',
  name: 'linkage/prompt-names-task',
  tier: 'strict',
  docs: {
    summary: 'A prompt that belongs to one task is used by no other.',
    details: 'A prompt that several tasks share leaves `prompt_relates_to_task` empty.',
    example: {
      given: {
        ...task('001-survey', 'task_uses_prompts: [colours]'),
        ...task('002-paint', 'task_uses_prompts: [colours]'),
      },
      failing: prompt('colours', 'prompt_relates_to_task: survey'),
      passing: prompt('colours', 'prompt_relates_to_task: ""'),
    },
  },
  each: ({ repo }) => repo.graph.nodes('prompt'),
  *judge(node, { repo }) {
    const [owner] = repo.graph.edgesFrom(node, 'prompt_relates_to_task')
    if (!owner || owner.targets.length === 0) return
    const strangers = edgesFromTasks(node, repo).filter(
      ({ key, target, from }) =>
        key === 'task_uses_prompts' && target && from && !owner.targets.includes(from),
    )
    for (const user of unique(strangers.map(({ entry }) => entry.path))) {
      yield {
        path: owner.entry.path,
        message: `${user} uses this prompt, but prompt_relates_to_task names ${quote(owner.name)}; name that task, or leave the key empty if the prompt is shared`,
        at: owner.value,
        subject: user,
        about: { path: user },
      }
    }
  },
})
