import { existsSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { attempt, AUTO, joinPath, leavesRoot, listOf, replace, type Policy } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { configSchema, SCHEMA_FILE } from './config-schema.ts'
import type { Plan } from './plan.ts'
import { installed, type Site } from './site.ts'

const RATCHETED = PRESETS.flatMap(({ ratchet = [] }) => ratchet)
const SHOWN_WHEN_OFF = ['EDGE.KIND']

export const IGNORE_EXAMPLE = '# ignore: [vendor/**]'

function configText({ presets, rules }: Policy, schema: string): string {
  // A rule of a preset that is off would make every run load all presets, to see that it is no misspelling.
  const ruleLine = (code: string): string[] =>
    rules.some(({ check }) => check.code === code)
      ? [`  ${code}: ratchet`]
      : SHOWN_WHEN_OFF.includes(code)
        ? [`  # ${code}: ratchet`]
        : []
  return `# yaml-language-server: $schema=${schema}

# The presets in force. ${AUTO} adds those whose files come later.
extends: [${[AUTO, ...presets.keys()].join(', ')}]

# Files not to report on. They are still valid link targets.
${IGNORE_EXAMPLE}

# off, advisory (warns), ratchet (blocks only what is new) or strict (blocks).
# \`agency-lint rules\` lists the checks.
rules:
${RATCHETED.flatMap(ruleLine).join('\n')}
`
}

/** The installed package's, which an upgrade keeps current. Under a global install, a copy to commit. */
function schemaFor(site: Site): string {
  const folder = installed(site, 'agency-lint')
  const file = folder && join(folder, 'dist/config.schema.json')
  const path =
    file && existsSync(file) ? relative(join(site.top, site.root), file).split(sep).join('/') : SCHEMA_FILE
  return leavesRoot(path) ? path : `./${path}`
}

/** What to say where a broken link or path would be committed with a mere warning. */
export function linkAdvice({ rules }: Policy): string | undefined {
  const lax = rules.filter(({ tier, isChosen }) => tier === 'advisory' && !isChosen)
  const codes = RATCHETED.filter((code) => lax.some(({ check }) => check.code === code))
  return codes.length > 0
    ? `Set ${listOf(codes)} to ratchet under rules in the config, or what is newly broken only warns.`
    : undefined
}

export async function planConfig(plan: Plan, site: Site, policy: Policy): Promise<void> {
  const { root } = site
  const existing = policy.file.document
  const path = joinPath(root, existing?.path ?? 'agency-lint.yaml')
  plan.create(path, configText(policy, schemaFor(site)))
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
