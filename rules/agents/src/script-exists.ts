import { defineCheck, nearest, quote } from '@agency-lint/engine/rules'
import { calls } from './calls.ts'
import { currentDocuments } from './find.ts'
import { definedIn, isAmong, RUNNERS } from './runners.ts'
import { mayMeanSubmodule } from './submodules.ts'

export default defineCheck({
  code: 'AGENT.SCRIPT',
  name: 'agents/script-exists',
  tier: 'advisory',
  docs: {
    summary: 'The scripts that instructions and rules tell an agent to run are defined.',
    details:
      'It reads `npm run NAME`, `pnpm run NAME`, `make NAME` and `just NAME` in code spans and shell fences, ' +
      'and `pnpm NAME`, `yarn NAME` and `bun run NAME` where the name has a colon. ' +
      'Any `package.json`, Makefile or justfile of the repository may define the name. The command is not judged without such a file, ' +
      'or where the files do not tell all names: a Makefile computes its targets, an included file is missing, or a submodule that the file names, or that lies among packages, may hold the script.',
    example: {
      given: { 'package.json': '{ "scripts": { "lint:fares": "eslint src" } }\n' },
      failing: { 'AGENTS.md': 'Run `npm run check:fares` first.\n' },
      passing: { 'AGENTS.md': 'Run `npm run lint:fares` first.\n' },
    },
  },
  each: ({ repo }) => currentDocuments(repo).filter(({ sort }) => sort !== 'prompt'),
  *judge({ document }, { repo }) {
    const seen = new Set<string>()
    for (const { runner, name, at } of document.read(calls)) {
      const defined = definedIn(repo)(RUNNERS[runner])
      if (!defined || seen.has(name) || isAmong(name, defined)) continue
      if (runner === 'npm' && mayMeanSubmodule(document, repo)) continue
      seen.add(name)
      const likely = nearest(name, defined)
      const advice = likely ? `did you mean ${quote(likely)}?` : 'correct the command, or define it'
      yield { message: `no ${RUNNERS[runner].label} ${quote(name)}; ${advice}`, at, subject: name }
    }
  },
})
