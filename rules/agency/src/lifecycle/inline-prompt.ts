import { defineCheck, listOf, quote, sectionKey } from '@agency-lint/engine/rules'

const PROMPT_HEADINGS = ['R — Role', 'I — Input', 'S — Steps', 'E — Expectations']
const PROMPT_KEYS = ['prompt_kind', 'prompt_framework', 'prompt_target_agent']

export default defineCheck({
  code: 'TASK.INLINE-PROMPT',
  name: 'lifecycle/inline-prompt',
  tier: 'strict',
  docs: {
    summary: 'A task links to its prompts, and contains none itself.',
    details:
      `Only a prompt in \`prompts/\` can be reused and traced. The signs of one are two of the headings ${listOf(PROMPT_HEADINGS)}, ` +
      `at any level outside quotes and lists, or the key ${listOf(
        PROMPT_KEYS.map((key) => `\`${key}\``),
        'or',
      )}.`,
    example: {
      failing: {
        'tasks/001-paint/task.md':
          '---\ntype: task\n---\n\n## R — Role\n\nYou are a painter.\n\n## S — Steps\n\n1. Sand.\n',
      },
      passing: {
        'tasks/001-paint/task.md': '---\ntype: task\n---\n\n## Plan\n\n1. Run the prompt `paint-hull`.\n',
      },
    },
  },
  each: ({ repo }) => repo.entries('task'),
  *judge({ document, fields }) {
    const own = document.outline.headings.filter(({ nested, text }) => !nested && text.includes('—'))
    const headings = PROMPT_HEADINGS.flatMap(
      (name) => own.find(({ text }) => sectionKey(text) === sectionKey(name)) ?? [],
    )
    const signs = [
      ...PROMPT_KEYS.flatMap((key) => fields.get(key) ?? []).map((at) => ({ at, name: `the key ${at.key}` })),
      ...(headings.length > 1 ? headings : []).map((at) => ({ at, name: `the heading ${quote(at.text)}` })),
    ]
    if (signs.length === 0) return
    yield {
      message: `the task contains a prompt, going by ${listOf(signs.map(({ name }) => name))}; move it to prompts/ and list it in task_uses_prompts`,
      at: signs[0]?.at,
      subject: 'prompt',
    }
  },
})
