import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { json, task, TEAM, TEMPLATE, template } from './examples.ts'
import check from './member.ts'

const { lint } = tester(check)
const team = (members, more) => ({ [TEAM]: json({ name: 'quay', members, ...more }) })
const owned = (owner) => `[[template.tasks]]\nsubject = "Fix"\nowner = "${owner}"\n`

test.each([
  [team([{ name: 'a' }, { name: 'a', user: '' }]), [/:5 name "a" is also used/, /:8 name "a" is also used/]],
  [team([{ name: 'a' }, { name: 'a', user: 'u' }]), []],
  [team([{ name: 'a', agent_id: '1' }], { lead_agent_id: '1' }), []],
  [team([{ name: 'a', agentId: '1' }], { leadAgentId: '2' }), [/:9 leadAgentId is "2"/]],
  [team([{ name: 'a', agentId: 2 }], { leadAgentId: '2' }), []],
  [team([], { leadAgentId: '' }), []],
  [
    { ...team([]), ...template(), ...task('a1', { owner: 'screens' }) },
    [/task-a1.json:4 .* no such member; correct the name/],
  ],
  [{ ...team('screens'), ...task('a1', { owner: 'screens' }) }, []],
  [task('a1', { owner: 'screens' }), []],
  [template('[[template.agents]]\nname = "screens"\n'), [/:5 name "screens"/, /:7 name "screens"/]],
  [template(owned('screens') + owned('screen')), [/:11 owner names "screen"/]],
  [{ [TEMPLATE]: `[template]\nname = "quay"\n${owned('screens')}` }, []],
])('in %j', async (files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
