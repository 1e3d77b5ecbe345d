// The parts of a small board, for the checks' examples and tests.
import type { ExampleFiles } from '@agency-lint/engine/rules'

export const TEAM = '.clawteam/teams/quay/config.json'
export const TEMPLATE = '.clawteam/templates/quay.toml'

export const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`

export const taskPath = (id: string): string => `.clawteam/tasks/quay/task-${id}.json`

export const task = (id: string, fields: object = {}): ExampleFiles => ({
  [taskPath(id)]: json({ id, subject: 'Fix the kiosk', ...fields }),
})

export const listing = (...files: string[]): object => ({ metadata: { files_to_modify: files } })

export const template = (more = ''): ExampleFiles => ({
  [TEMPLATE]: `[template]\nname = "quay"\n\n[template.leader]\nname = "screens"\n${more}`,
})

export const configured = (settings: string): ExampleFiles => ({
  'agency-lint.yaml': `extends: [team-board]\nsettings:\n  team-board:\n    ${settings}\n`,
})
