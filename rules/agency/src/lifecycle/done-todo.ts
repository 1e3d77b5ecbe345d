import { countOf, defineCheck, defineQuery, sectionIn, select, spanOf } from '@agency-lint/engine/rules'

const openBoxes = defineQuery('lifecycle/open-boxes', (content) => {
  // Most done tasks have no open box anywhere, and need not be parsed to say so.
  const todo = /\[\s\]/.test(content.text) ? sectionIn(content.tree, 'Todo') : undefined
  return select(todo?.blocks ?? [], 'listItem')
    .filter(({ checked }) => checked === false)
    .map(spanOf)
})

export default defineCheck({
  code: 'TASK.TODO',
  name: 'lifecycle/done-todo',
  tier: 'advisory',
  docs: {
    summary: 'A task that is `done` has no unchecked box in its Todo section.',
    details:
      'Work that is left in a closed task is work that nobody will look for. Boxes count at any depth.',
    example: {
      failing: {
        'tasks/001-paint/task.md': '---\ntask_status: done\n---\n\n## Todo\n\n- [ ] Paint the hull.\n',
      },
      passing: {
        'tasks/001-paint/task.md': '---\ntask_status: done\n---\n\n## Todo\n\n- [x] Paint the hull.\n',
      },
    },
  },
  each: ({ repo }) => repo.entries('task').filter(({ state }) => state === 'done'),
  *judge({ document }) {
    const boxes = document.read(openBoxes)
    if (boxes.length === 0) return
    yield {
      message: `the task is done, but its Todo has ${countOf(boxes.length, 'unchecked box', 'unchecked boxes')}; tick what was done, and move the rest to a new task`,
      at: boxes[0],
      subject: 'Todo',
    }
  },
})
