import { basename, defineCheck } from '@agency-lint/engine/rules'

const HOMES: Readonly<Record<string, string>> = {
  'task.md': 'a task belongs directly in a folder of tasks/; move it there, or give the file another name',
  'prompt.md':
    'a prompt does not belong in a task; move it to a folder of prompts/, and name it in task_uses_prompts',
}

export default defineCheck({
  code: 'STRUCT.MISPLACED',
  name: 'structure/misplaced-document',
  tier: 'strict',
  docs: {
    summary: 'No `prompt.md` lies in a task, and a `task.md` lies only at the top of a task folder.',
    details:
      'Anywhere else in `tasks/`, `prompts/` or `research/` it is not checked, and no edge can reach it. ' +
      'A `prompt.md` in `research/` is a snapshot of what was run, and is fine.',
    example: {
      failing: { 'tasks/001-paint/prompt.md': '---\ntype: prompt\n---\n' },
      passing: { 'prompts/paint/prompt.md': '---\ntype: prompt\n---\n' },
    },
  },
  each: ({ repo }) =>
    repo
      .glob(['{tasks,prompts,research}/*/**/task.md', 'tasks/*/**/prompt.md'])
      .filter((path) => !path.includes('/.'))
      .map((path) => ({ path })),
  *judge({ path }) {
    if (!/^tasks\/[^/]+\/task\.md$/.test(path)) yield { message: HOMES[basename(path)] ?? '' }
  },
})
