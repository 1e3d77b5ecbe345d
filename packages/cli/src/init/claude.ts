import { isRecord, joinPath, relativePath, toList } from '@agency-lint/engine'
import { JsonFile } from './json.ts'
import type { Plan } from './plan.ts'
import { toolPath } from './scripts.ts'
import type { Site } from './site.ts'

const EVENTS = { PostToolUse: { matcher: 'Write|Edit|MultiEdit' }, Stop: {} }

const settingsOf = ({ root }: Site): string => joinPath(root, '.claude/settings.json')
const callsHook = (value: unknown): boolean => /agency-lint\W* hook\b/.test(JSON.stringify(value ?? []))

export function planClaude(plan: Plan, site: Site): void {
  const file = new JsonFile(plan, settingsOf(site))
  const path = toolPath(site, '$CLAUDE_PROJECT_DIR', relativePath(site.root, site.packageFolder))
  const hooks = [{ type: 'command', command: `env ${path} agency-lint hook` }]
  for (const [event, filter] of Object.entries(EVENTS)) {
    if (!callsHook(file.get('hooks', event))) file.append(['hooks', event], { ...filter, hooks })
  }
}

/** Takes out the entries that run nothing but our hook. */
export function planClaudeRemoval(plan: Plan, site: Site): void {
  if (!plan.text(settingsOf(site))?.includes('agency-lint')) return
  const file = new JsonFile(plan, settingsOf(site))
  for (const event of Object.keys(EVENTS)) {
    const isOurs = (entry: unknown): boolean =>
      callsHook(entry) && isRecord(entry) && toList(entry.hooks).every(callsHook)
    const entries = toList(file.get('hooks', event))
    if (entries.length > 0 && entries.every(isOurs)) file.remove(['hooks', event])
    else
      for (const [index, entry] of [...entries.entries()].reverse())
        if (isOurs(entry)) file.remove(['hooks', event, index])
  }
  if (JSON.stringify(file.get('hooks')) === '{}') file.remove(['hooks'])
  if (plan.text(settingsOf(site))?.trim() === '{}') plan.delete(settingsOf(site))
}
