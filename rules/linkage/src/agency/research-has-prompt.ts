import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatter, prompt } from '../examples.ts'
import { isFilled } from './own-edges.ts'

const KEY = 'research_executes_prompt'

export default defineCheck({
  code: 'EDGE.NO-PROMPT',
  name: 'linkage/research-has-prompt',
  tier: 'advisory',
  docs: {
    summary: 'Research names the prompt that it executes.',
    details:
      'Without its question, a result can be neither judged nor repeated. ' +
      'It is enough that one of a workspace’s `readme.md` and `output/SPEC.md` fills `research_executes_prompt`.',
    example: {
      given: prompt('tide-sources'),
      failing: { 'research/tides/readme.md': frontmatter('research_executes_prompt: ""') },
      passing: { 'research/tides/readme.md': frontmatter('research_executes_prompt: tide-sources') },
    },
  },
  each: ({ repo }) => repo.graph.nodes('research'),
  *judge({ entries }) {
    const first = entries.find(({ fields }) => fields.has(KEY))
    if (!first || entries.some((entry) => entry.problem ?? isFilled(entry, KEY))) return
    yield {
      path: first.path,
      message: `${KEY} is empty; name the folder in prompts/ whose prompt this research executes`,
      at: first.at(KEY),
    }
  },
})
