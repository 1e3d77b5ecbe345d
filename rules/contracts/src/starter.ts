import { joinPath, type Starter } from '@agency-lint/engine/rules'
import { folderOf, registryPath } from './contracts.ts'

const registry = (folder: string): string => `# Each agent with the paths that only it may change, such as
#   booking: { owns: [src/booking/**] }
agents: {}

# What one agent hands to others, such as
#   - id: ticket
#     schema: ${joinPath(folder, 'ticket/schema.json')}
#     fixtures: [${joinPath(folder, 'ticket/fixtures/single.json')}]
#     producer: booking
#     consumers: [kiosk]
contracts: []
`

export const starter: Starter = (repo) => ({
  files: { [registryPath(repo)]: registry(folderOf(repo)) },
  next: `Declare your agents and their contracts in ${registryPath(repo)}.`,
})
