import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './assumptions-filled.ts'

const { lint } = tester(check)
const readme = (body) => ({ 'research/a/readme.md': `---\n---\n${body}\n` })

test.each(['', '<!-- a -->\n\n<!--\nb\n-->', '## Files\n\nNone.', '## Assumptions Log\n\n(none)'])(
  '%j leaves it empty',
  async (rest) => {
    expect(await lint(readme(`## Assumptions Log\n\n${rest}`))).toEqual([
      'research/a/readme.md:3 the section Assumptions Log is empty; list what was assumed, or write "(none)"',
    ])
  },
)

test.each(['## Assumptions Log\n\n<!-- a --> (none)', '## Assumptions Log\n\n### Tides', '## Files'])(
  'passes %j',
  async (body) => {
    expect(await lint(readme(body))).toEqual([])
  },
)
