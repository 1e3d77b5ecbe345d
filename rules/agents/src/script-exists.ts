import { defineCheck, defineQuery, nearest, quote, type Span } from '@agency-lint/engine/rules'
import { codeIn } from './code.ts'
import { agentDocuments } from './find.ts'
import { definedIn, isAmong, PACKAGE_MANAGER, RUNNERS } from './runners.ts'

interface Call {
  /** Its index among the runners. */
  runner: number
  name: string
  at: Span
}

const PROMPT_AND_VARIABLES = /^(?:\$ )?(?:\w+=(?:"[^"]*"|'[^']*'|\S*) )*/

const calls = defineQuery('agents/calls', (content): Call[] =>
  codeIn(content).flatMap(({ text, start }) =>
    text.split(/&&|\|\||;/).flatMap((written) => {
      const command = written.trim().replace(/\s+/g, ' ').replace(PROMPT_AND_VARIABLES, '')
      return RUNNERS.flatMap((runner, index) => {
        const name = runner.forms.map((form) => form.exec(command)?.[1]).find(Boolean)
        if (name === undefined) return []
        // A file that shows the script's definition speaks of a project that is to have it.
        const isExcused = command.includes('--if-present') || content.text.includes(`"${name}":`)
        if (runner === PACKAGE_MANAGER && isExcused) return []
        const from = start + text.indexOf(written) + written.lastIndexOf(name)
        return { runner: index, name, at: content.spanAt(from, from + name.length) }
      })
    }),
  ),
)

export default defineCheck({
  code: 'AGENT.SCRIPT',
  name: 'agents/script-exists',
  tier: 'advisory',
  docs: {
    summary: 'The scripts that instructions and rules tell an agent to run are defined.',
    details:
      'It reads `npm run NAME`, `pnpm run NAME`, `make NAME` and `just NAME` in code spans and shell fences, ' +
      'and `pnpm NAME`, `yarn NAME` and `bun run NAME` where the name has a colon. ' +
      'Any `package.json`, Makefile or justfile of the repository may define the name. Without such a file, the command is not judged.',
    example: {
      given: { 'package.json': '{ "scripts": { "lint:fares": "eslint src" } }\n' },
      failing: { 'AGENTS.md': 'Run `npm run check:fares` first.\n' },
      passing: { 'AGENTS.md': 'Run `npm run lint:fares` first.\n' },
    },
  },
  each: ({ repo }) => agentDocuments(repo).filter(({ sort }) => sort !== 'prompt'),
  *judge({ document }, { repo }) {
    const seen = new Set<string>()
    for (const { runner: index, name, at } of document.read(calls)) {
      const runner = RUNNERS[index]
      const defined = runner && definedIn(repo)(runner)
      if (!defined || seen.has(name) || isAmong(name, defined)) continue
      seen.add(name)
      const likely = nearest(name, defined)
      const advice = likely ? `did you mean ${quote(likely)}?` : 'correct the command, or define it'
      yield { message: `no ${runner.label} ${quote(name)}; ${advice}`, at, subject: name }
    }
  },
})
