import { defineCheck } from '@agency-lint/engine/rules'
import { folderOfLog, isSealed, LOG_KIND, logIn } from './log.ts'

const KEY = 'research_friction_level'

export default defineCheck({
  code: 'FRICTION.MISMATCH',
  name: 'friction/research-level-matches-log',
  tier: 'advisory',
  docs: {
    summary: "A workspace's `research_friction_level` is the level that its friction log declares.",
    details: 'Queries read the key and people read the log, so the two must tell one story.',
    example: {
      given: { 'research/tides/reflection/friction-log.md': 'Highest Frustration Level: FL2\n' },
      failing: { 'research/tides/readme.md': '---\nresearch_friction_level: FL0\n---\n' },
      passing: { 'research/tides/readme.md': '---\nresearch_friction_level: FL2\n---\n' },
    },
  },
  each: ({ repo }) => repo.entries(LOG_KIND).filter(({ path }) => path.startsWith('research/')),
  *judge(log, { repo }) {
    const { declared } = logIn(log.document)
    const [readme] = repo.entriesIn(`${folderOfLog(log.path)}/readme.md`)
    const stated = readme?.value(KEY) ?? ''
    if (!readme || declared === undefined || !/^FL[0-3]$/.test(stated) || stated === `FL${declared}`) return
    const advice = isSealed(log.path, repo) ? `set the key to FL${declared}` : 'correct the one that is wrong'
    yield {
      path: readme.path,
      at: readme.at(KEY),
      message: `${KEY} is ${stated}, but reflection/friction-log.md declares FL${declared}; ${advice}`,
      subject: KEY,
    }
  },
})
