import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const NOTE = `---
id: 017
tags: [a, "b, c"]
none: []
map:
  a: 1
  b: 2
---

## Log

first

\`\`\`
## Log
\`\`\`

<!-- anchor: rest -->

The *rest*
---
middle
# anchor: old
## LOG: (old) ##
second`

const run = (...args) =>
  new Scratch({ 'a.md': NOTE, 'bare.md': '# Bare\n', 'x.bin': '\0' }, { git: false }).run([
    'extract',
    ...args,
  ])

test.each([
  [['--section', 'log'], '\nfirst\n\n```\n## Log\n```\n\n'],
  [['--section=Log', '--nth=2'], 'second\n'],
  [['--section', 'Log', '--all'], '\nfirst\n\n```\n## Log\n```\n\n\fsecond\n'],
  [['--sections', 'The *rest*, the rest'], 'middle\n\fmiddle\n'],
  [['--toc'], 'Log\nThe *rest*\nLOG: (old)\n'],
  [['--frontmatter', 'id'], '017\n'],
  [['--frontmatter', 'tags'], 'a\nb, c\n'],
  [['--frontmatter', 'none'], '\n'],
  [['--frontmatter', 'map'], 'a: 1\nb: 2\n'],
  [['--frontmatter'], NOTE.slice(0, NOTE.indexOf('## Log'))],
  [['--body'], NOTE.slice(NOTE.indexOf('## Log'))],
  [['--whole-file'], NOTE],
])('%j', async (args, stdout) => {
  expect(await run('a.md', ...args)).toMatchObject({ status: 0, stdout })
})

test.each([
  [['a.md'], 2],
  [['a.md', '--toc', '--body'], 2],
  [['a.md', '--toc', '--nth', '1'], 2],
  [['a.md', '--section', 'Log', '--nth', '0'], 2],
  [['.', '--toc'], 2],
  [['gone.md', '--toc'], 2],
  [['x.bin', '--toc'], 2],
  [['a.md', '--section', 'Log', '--nth', '3'], 3],
  [['a.md', '--sections', 'Log,Risks'], 3],
  [['a.md', '--frontmatter', 'colour'], 3],
  [['bare.md', '--frontmatter'], 3],
])('%j is exit %i', async (args, status) => {
  expect(await run(...args)).toMatchObject({ status, stdout: '' })
})
