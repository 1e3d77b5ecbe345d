import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, json, task, taskPath, TEAM, template } from './examples.ts'
import check from './schema.ts'

const { lint } = tester(check)
const plain = (fields) => ({
  ...configured('dialect: plain'),
  'tasks/task-001.json': json({ title: '', status: 'todo', ...fields }),
})

test.each([
  [{ [taskPath('a1')]: '{\n"id": }' }, /:2 this is not valid JSON/],
  [{ [taskPath('a1')]: '[]' }, /:1 a task must be a JSON object/],
  [task('a1', { id: 'a2' }), /:2 id is "a2", but the file's name says "a1"/],
  [task('1', { id: 1 }), /:2 id is "1"; it must be text/],
  [task('a1', { id: '' }), /:2 id is empty/],
  [task('a1', { subject: undefined }), /subject is missing/],
  [task('a1', { blocked_by: 'b2' }), /:4 blockedBy is "b2"; it must be a list/],
  [task('a1', { metadata: { files_to_modify: [3] } }), /:6 metadata.files_to_modify\[0\]/],
  [{ [TEAM]: json({ name: 'quay', members: [{ name: 'a b' }] }) }, /:5 members\[0\].name is "a b"/],
  [template('[[template.tasks]]\nsubject = 3\n'), /:7 template.tasks\[0\].subject is "3"/],
  [template('[template.name]\n'), /:6 this is not valid TOML/],
  [plain({ id: '001' }), /id is "001", but the file's name says "task-001"/],
  [plain({ id: 'task-001', status: 'pending' }), /must be todo, in_progress, done or blocked/],
])('reports %j once', async (files, finding) => {
  expect(await lint(files)).toEqual([expect.stringMatching(finding)])
})

test('passes unknown fields, unset texts and files that are not of the board', async () => {
  const others = { '.clawteam/tasks/quay/notes.json': '{', '.clawteam/tasks/quay/old/task-a1.json': '{' }
  expect(await lint({ ...task('a1', { owner: '', colour: 3 }), ...others })).toEqual([])
})
