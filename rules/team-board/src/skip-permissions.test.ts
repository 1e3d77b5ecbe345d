import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, json, template } from './examples.ts'
import check from './skip-permissions.ts'

const { lint } = tester(check)
const global = (content) => ({ ...configured('globalConfig: ./ops/config'), 'ops/config': content })

test.each([
  [global(null), [/^ops\/config the global config does not exist/]],
  [global('{\n,'), [/:2 this is not valid JSON/]],
  [global(json({ skip_permissions: 'false' })), [/:2 skip_permissions is not false/]],
  [
    global(json({ skip_permissions: false, profiles: { a: { args: ['--yolo'], note: '--yolo' } } })),
    [/:6 args holds --yolo/],
  ],
  [
    template('command = ["sh", "-c", "claude --dangerously-skip-permissions"]\n'),
    [/:6 command holds --dangerously-skip/],
  ],
  [
    template('command = ["--dangerously-bypass-approvals-and-sandbox"]\n'),
    [/:6 command holds --dangerously-bypass/],
  ],
  [template('command = ["--yolo-off"]\n'), []],
  [template('command = "--yolo"\n'), []],
])('in %j', async (files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
