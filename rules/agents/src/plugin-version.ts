import { defineCheck, dirname, Fields, joinPath, quote } from '@agency-lint/engine/rules'
import { foldersWith, MANIFEST, MARKETPLACE } from './find.ts'

const marketplace = (version: string): Record<string, string> => ({
  [MARKETPLACE]: `{ "plugins": [{ "name": "deck", "source": "./deck", "version": "${version}" }] }\n`,
})

export default defineCheck({
  code: 'AGENT.PLUGIN_VERSION',
  name: 'agents/plugin-version',
  tier: 'advisory',
  docs: {
    summary: 'A marketplace lists a plugin with the version that the plugin’s manifest has.',
    details: 'Only plugins of the same repository are compared, and only where both files give a version.',
    example: {
      given: { [`deck/${MANIFEST}`]: '{ "name": "deck", "version": "1.10.0" }\n' },
      failing: marketplace('1.8.0'),
      passing: marketplace('1.10.0'),
    },
  },
  each: ({ repo }) =>
    foldersWith(repo, MARKETPLACE).flatMap((folder) => repo.document(joinPath(folder, MARKETPLACE)) ?? []),
  *judge({ path, fields }, { repo }) {
    const plugins = fields.get('plugins')?.value
    for (const plugin of plugins?.type === 'list' ? plugins.items.map((item) => new Fields(item)) : []) {
      const [source, listed] = [plugin.text('source'), plugin.text('version')]
      if (source === undefined || listed === undefined) continue
      const manifest = joinPath(dirname(dirname(path)), source, MANIFEST)
      const own = repo.document(manifest)?.fields.text('version')
      if (own === undefined || own === listed) continue
      const name = plugin.text('name') ?? source
      yield {
        message: `${quote(name)} is listed with the version ${quote(listed)}, but ${manifest} has ${quote(own)}; make them agree`,
        at: plugin.get('version'),
        subject: name,
      }
    }
  },
})
