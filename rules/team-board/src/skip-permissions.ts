import { defineCheck, fieldOf, fieldsBelow, isKnown, type Problem } from '@agency-lint/engine/rules'
import { KINDS } from './board.ts'
import { configsOfKind, globalConfig, type Config } from './configs.ts'
import { configured, json } from './examples.ts'

const UNSAFE_FLAG =
  /(?<![\w-])--(dangerously-skip-permissions|dangerously-bypass-approvals-and-sandbox|yolo)(?![\w-])/g

const BY_DEFAULT = 'so ClawTeam skips permission prompts'

export default defineCheck({
  code: 'TEAM.SKIP_PERMISSIONS',
  name: 'team-board/skip-permissions',
  tier: 'strict',
  docs: {
    summary: 'Agents are not started with their permission prompts switched off.',
    details:
      '`skip_permissions` defaults to true, and ClawTeam takes the defaults without a word when its config fails to load. ' +
      'That file is checked only if the setting `globalConfig` names it. There and in templates, no `command` or `args` may contain ' +
      '`--dangerously-skip-permissions`, `--dangerously-bypass-approvals-and-sandbox` or `--yolo`.',
    example: {
      given: configured('globalConfig: ops/clawteam.json'),
      failing: { 'ops/clawteam.json': '{}\n' },
      passing: { 'ops/clawteam.json': json({ skip_permissions: false }) },
    },
  },
  each: ({ repo }) => [...globalConfig(repo), ...configsOfKind(repo, KINDS.template)],
  *judge(config) {
    if (!config.entry) yield* unsafeDefault(config)
    yield* unsafeFlags(config)
  },
})

function* unsafeDefault({ data }: Config): Iterable<Problem> {
  const field = fieldOf(data?.root, 'skip_permissions')
  if (field?.value.type === 'scalar' && field.value.typed === false) return
  const found = data
    ? (data.problem?.message ?? 'skip_permissions is not false')
    : 'the global config does not exist'
  yield {
    message: `${found}, ${BY_DEFAULT}; it must be JSON with "skip_permissions": false`,
    at: field ?? data?.problem?.at,
    subject: 'skip_permissions',
  }
}

function* unsafeFlags({ data, entry }: Config): Iterable<Problem> {
  for (const { field, pointer } of fieldsBelow(data?.root)) {
    if (!['command', 'args'].includes(field.key) || (entry && !isKnown(entry, pointer))) continue
    for (const word of field.value.type === 'list' ? field.value.items : [field.value]) {
      for (const [flag] of word.type === 'scalar' ? word.text.matchAll(UNSAFE_FLAG) : [])
        yield {
          message: `${field.key} holds ${flag}, which switches permission prompts off; remove it`,
          at: word,
        }
    }
  }
}
