import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './subagent-described.ts'

const { lint } = tester(check)
const keys = (text) => lint({ '.claude/agents/pilot.md': `---\n${text}\n---\n\ndescription: in the body\n` })

test('finds subagents in .claude and in plugins, and nowhere else', async () => {
  const paths = [
    '.claude/agents/a.md',
    'deck/agents/b.md',
    '.claude/agents/README.md',
    '.claude/agents/readme.md',
    '.claude/agents/_notes.md',
    '.claude/agents/more/c.md',
    'agents/d.md',
  ]
  const files = {
    'deck/.claude-plugin/plugin.json': '{}',
    ...Object.fromEntries(paths.map((path) => [path, 'Steer.'])),
  }
  expect(await lint(files)).toEqual([
    '.claude/agents/a.md the subagent has no frontmatter, so no agent can choose it; start it with a block that has name and description',
    expect.stringMatching(/^deck\/agents\/b/),
  ])
})

test.each(['name: pilot', 'description:\nname: pilot', 'description: >-\n\nname: pilot', 'description: ""'])(
  'reports %j',
  async (text) => {
    expect(await keys(text)).toEqual([expect.stringContaining('no description')])
  },
)

test.each(['description: Use when: fog', 'description: |\n\n  Steers.', 'description:\n  Steers.'])(
  'passes %j',
  async (text) => {
    expect(await keys(text)).toEqual([])
  },
)
