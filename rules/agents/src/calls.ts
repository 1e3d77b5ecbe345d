// The scripts that an agent's file says to run.
import { defineQuery, type Span } from '@agency-lint/engine/rules'
import { codeIn } from './code.ts'
import { RUNNERS, type RunnerName } from './runners.ts'

export interface Call {
  runner: RunnerName
  name: string
  at: Span
}

const PROMPT_AND_VARIABLES = /^(?:\$ )?(?:\w+=(?:"[^"]*"|'[^']*'|\S*) )*/
const STAND_IN = /^(?:(?:script|target|recipe|command)(?:[-_]?name)?|sure|xxx+)$/i
/** What stands before a code span that is said not to work. */
const DENIED = /(?:\b(?:no|not|never|instead of|rather than)|n['’]t)[*_]*(?: (?:use|run))?[\s*_]*`$/i
const DENIAL_LENGTH = 40

export const calls = defineQuery('agents/calls', (content): Call[] =>
  codeIn(content)
    .filter(({ start }) => !DENIED.test(content.text.slice(Math.max(0, start - DENIAL_LENGTH), start)))
    .flatMap(({ text, start }) =>
      [...text.replace(/&&|\|\|/g, ';;').matchAll(/[^;]+/g)].flatMap(({ 0: written, index }) => {
        const command = written.trim().replace(/\s+/g, ' ').replace(PROMPT_AND_VARIABLES, '')
        return (Object.keys(RUNNERS) as RunnerName[]).flatMap((runner) => {
          const { form, isExcused } = RUNNERS[runner]
          const name = form.exec(command)?.[1]
          if (name === undefined || STAND_IN.test(name) || isExcused?.(name, command, content.text)) return []
          const from = start + index + written.lastIndexOf(name)
          return { runner, name, at: content.spanAt(from, from + name.length) }
        })
      }),
    ),
)
