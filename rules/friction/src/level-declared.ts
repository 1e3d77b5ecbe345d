import { defineCheck } from '@agency-lint/engine/rules'
import { DECLARATION } from './levels.ts'
import { isSealed, LOG_KIND, logIn } from './log.ts'

export default defineCheck({
  code: 'FR.B.4',
  name: 'friction/level-declared',
  tier: 'advisory',
  strictVariable: 'FM_FL_DECLARATION_STRICT',
  docs: {
    summary:
      'A friction log declares its level, from FL0 (no friction) to FL3 (a blocker), on a line of its own.',
    details:
      'A level inside a sentence cannot be told from a passing mention. Start a line, list item or heading with ' +
      '`Highest Frustration Level:` and the level. The labels `Frustration Level`, `Friction Level`, `Highest Friction Level`, ' +
      '`Highest FL experienced` and `Highest FL reached` count too, and so does a paragraph line such as `FL1` or `FL1: slow feed`. ' +
      'Frontmatter, code, comments, quotes and tables declare nothing.\n\n' +
      'The tag is `malformed` if the log mentions a level somewhere, and `missing` if not. ' +
      '`agency-lint message` applies the same rule to the `Frustration Log` section of a commit message.',
    example: {
      failing: { 'tasks/001-paint/friction-log.md': 'Rain made this FL1 at worst.\n' },
      passing: { 'tasks/001-paint/friction-log.md': 'Highest Frustration Level: FL1\n\nIt rained.\n' },
    },
  },
  each: ({ repo }) => repo.entries(LOG_KIND),
  *judge({ document }, { repo }) {
    const { declared, level, bodyMentionsLevel } = logIn(document)
    if (declared !== undefined) return
    const found =
      level === undefined
        ? 'missing:the log names no level'
        : `malformed:the log mentions FL${level}${bodyMentionsLevel ? '' : ' in its frontmatter only'}, but no line declares a level`
    const advice = isSealed(document.path, repo)
      ? 'closed research takes no new content, so waive this'
      : `add a line such as ${DECLARATION}, with FL0 to FL3`
    yield { message: `${found}; ${advice}`, subject: 'declaration' }
  },
})
