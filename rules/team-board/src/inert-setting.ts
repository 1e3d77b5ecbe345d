import { defineCheck, fieldsBelow } from '@agency-lint/engine/rules'
import { documentsAt, KINDS, placesOf, settings } from './board.ts'
import { configsOfKind, globalConfig, type Config } from './configs.ts'
import { template } from './examples.ts'

const INERT_KEYS = [
  'blocked_paths',
  'allowed_commands',
  'auto_approve',
  'human_review_required',
  'shell_wrapper',
  'max_concurrent_agents',
  'agent_poll_interval',
  'worktree_cleanup',
]

export default defineCheck({
  code: 'TEAM.INERT_SETTING',
  name: 'team-board/inert-setting',
  tier: 'advisory',
  docs: {
    summary: 'No config has a safety setting that ClawTeam does not read.',
    details:
      `A third-party guide shows a \`config.toml\` with ${INERT_KEYS.map((key) => `\`${key}\``).join(', ')}. ` +
      'ClawTeam 0.3.0 reads neither that file nor those keys, so they protect nothing. It reads `skip_permissions` from its global config only.',
    example: { failing: template('auto_approve = false\n'), passing: template() },
  },
  each: ({ repo }): (Config | { path: string })[] => [
    ...configsOfKind(repo, KINDS.team),
    ...configsOfKind(repo, KINDS.template),
    ...globalConfig(repo),
    ...documentsAt(repo, placesOf(repo.optionsOf(settings)).teamTomls).map(({ path }) => ({ path })),
  ],
  *judge(config) {
    if (!('data' in config)) {
      yield { message: "ClawTeam never reads a team's config.toml, so it protects nothing; delete it" }
      return
    }
    for (const { field } of fieldsBelow(config.data?.root)) {
      if (INERT_KEYS.includes(field.key))
        yield { message: `ClawTeam has no setting ${field.key}, so it has no effect; remove it`, at: field }
      if (field.key === 'skip_permissions' && config.entry)
        yield { message: 'skip_permissions has no effect here; move it to the global config', at: field }
    }
  },
})
