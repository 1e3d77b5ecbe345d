import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatter, prompt } from '../examples.ts'
import { areTasksReadable, edgesFromTasks, isFilled } from './own-edges.ts'

const ORIGINS = ['prompt_spawned_from_research', 'prompt_relates_to_task']

export default defineCheck({
  code: 'EDGE.FOLLOW-UP',
  name: 'linkage/follow-up-origin',
  tier: 'advisory',
  docs: {
    summary: 'A `follow-up` prompt says what it follows.',
    details:
      'It names research in `prompt_spawned_from_research` or a task in `prompt_relates_to_task`, or a task lists it.',
    example: {
      given: { 'research/tides/readme.md': frontmatter('slug: tides') },
      failing: prompt('neap-tides', 'prompt_kind: follow-up'),
      passing: prompt('neap-tides', 'prompt_kind: follow-up', 'prompt_spawned_from_research: tides'),
    },
  },
  each: ({ repo }) =>
    areTasksReadable(repo)
      ? repo.graph.nodes('prompt').filter(({ main }) => main?.value('prompt_kind') === 'follow-up')
      : [],
  *judge(node, { repo }) {
    const { main } = node
    if (!main || ORIGINS.some((key) => isFilled(main, key)) || edgesFromTasks(node, repo).length > 0) return
    yield {
      path: main.path,
      message: `this follow-up has no origin; fill ${ORIGINS.join(' or ')}`,
      at: main.at('prompt_kind'),
    }
  },
})
