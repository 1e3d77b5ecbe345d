import { attempt, joinPath, listOf, replace, type Policy } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { configSchema, SCHEMA_FILE } from './config-schema.ts'
import type { Plan } from './plan.ts'
import type { Site } from './site.ts'

const RATCHETED = PRESETS.flatMap(({ ratchet = [] }) => ratchet)

function configText({ presets, rules }: Policy): string {
  // A rule of a preset that is off would make every run load all presets, to see that it is no misspelling.
  const ruleLine = (code: string): string =>
    rules.some(({ check }) => check.code === code) ? `  ${code}: ratchet` : `  # ${code}: ratchet`
  return `# yaml-language-server: $schema=./${SCHEMA_FILE}

# The presets in force. Without this key they are detected.
${presets.size > 0 ? `extends: [${[...presets.keys()].join(', ')}]` : '# extends: [adr, skills]'}

# Files not to report on. They are still valid link targets.
# ignore: [vendor/**]

# off, advisory (warns), ratchet (blocks only what is new) or strict (blocks).
# \`agency-lint rules\` lists the checks.
rules:
${RATCHETED.map(ruleLine).join('\n')}
`
}

/** What to say where a broken link would be committed with a mere warning. */
export function linkAdvice({ rules }: Policy): string | undefined {
  const lax = rules.filter(({ tier, isChosen }) => tier === 'advisory' && !isChosen)
  const codes = RATCHETED.filter((code) => lax.some(({ check }) => check.code === code))
  return codes.length > 0
    ? `Set ${listOf(codes)} to ratchet under rules in the config, or new broken links only warn.`
    : undefined
}

export async function planConfig(plan: Plan, { root }: Site, policy: Policy): Promise<void> {
  const existing = policy.file.document
  const path = joinPath(root, existing?.path ?? 'agency-lint.yaml')
  plan.create(path, configText(policy))
  const advice = existing && linkAdvice(policy)
  if (advice) plan.advice.push(advice)

  if (!plan.text(path)?.includes(SCHEMA_FILE)) return
  const schema = await configSchema(policy)
  plan.edit(joinPath(root, SCHEMA_FILE), (text) =>
    isSameJson(text, schema) ? [] : [replace({ start: 0, end: text.length }, schema)],
  )
}

/** A formatter may have been over the file. */
export const isSameJson = (text: string, compact: string): boolean =>
  attempt(() => JSON.stringify(JSON.parse(text))) === compact.trimEnd()
