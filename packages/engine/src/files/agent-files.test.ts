import { expect, test } from 'vitest'
import { agentFileAt } from './agent-files.ts'

test.each([
  ['AGENTS.md', { sort: 'instructions' }],
  ['kiosk/.cursorrules', { sort: 'instructions' }],
  ['.github/copilot-instructions.md', { sort: 'instructions', project: '.' }],
  ['kiosk/.cursor/rules/ui/style.mdc', { sort: 'rules', project: 'kiosk' }],
  ['.kiro/steering/work.md', { sort: 'rules', project: '.' }],
  ['.claude/commands/ship/now.md', { sort: 'prompt', project: '.' }],
  ['.codex/skills/tides/SKILL.md', { sort: 'prompt', project: '.' }],
  ['skills/tides/AGENTS.md', undefined],
  ['skills/tides/SKILL.md', undefined],
  ['.github/instructions/notes.md', undefined],
  ['my.claude/agents/scout.md', undefined],
])('%s', (path, file) => {
  expect(agentFileAt(path)).toEqual(file)
})
