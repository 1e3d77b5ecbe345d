import { joinPath, relativePath } from '@agency-lint/engine'
import { JsonFile } from './json.ts'
import type { Plan } from './plan.ts'
import { toolPath } from './scripts.ts'
import type { Site } from './site.ts'

const EVENTS = { PostToolUse: { matcher: 'Write|Edit|MultiEdit' }, Stop: {} }

export function planClaude(plan: Plan, site: Site): void {
  const file = new JsonFile(plan, joinPath(site.root, '.claude/settings.json'))
  const path = toolPath(site, '$CLAUDE_PROJECT_DIR', relativePath(site.root, site.packageFolder))
  const hooks = [{ type: 'command', command: `env ${path} agency-lint hook` }]
  for (const [event, filter] of Object.entries(EVENTS)) {
    const isThere = /agency-lint\W* hook\b/.test(JSON.stringify(file.get('hooks', event) ?? []))
    if (!isThere) file.append(['hooks', event], { ...filter, hooks })
  }
}
