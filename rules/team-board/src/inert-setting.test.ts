import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, json, task, TEAM, template } from './examples.ts'
import check from './inert-setting.ts'

const { lint } = tester(check)
const KEYS = json({ skip_permissions: false, limits: [{ blocked_paths: [] }] })

test.each([
  [
    { '.clawteam/teams/quay/config.toml': 'auto_approve = false\nshell_wrapper = ""\n' },
    [/config.toml ClawTeam never reads/],
  ],
  [{ [TEAM]: KEYS }, [/:2 skip_permissions has no effect here/, /:5 ClawTeam has no setting blocked_paths/]],
  [{ ...configured('globalConfig: a.json'), 'a.json': KEYS }, [/:5 ClawTeam has no setting blocked_paths/]],
  [template('[safety]\nskip_permissions = false\n'), [/:7 skip_permissions/]],
  [task('a1', { auto_approve: true }), []],
])('in %j', async (files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
