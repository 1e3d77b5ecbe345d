import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

test('explains by code or name, in any case, even under a broken config', async () => {
  const repo = new Scratch({ 'agency-lint.yaml': 'extend: []\n' })
  const page = await repo.run(['explain', 'task.todo'])
  expect(page.stdout).toMatch(/^# lifecycle\/done-todo\n[^]*`TASK\.TODO`[^]*\*\*Fails\*\*[^]*\*\*Passes\*\*/)
  expect(await repo.run(['explain', 'lifecycle/done-todo'])).toEqual(page)
})

test('lists a pack', async () => {
  const { lines } = await new Scratch().run(['explain', 'input'])
  expect(lines.map((line) => line.trim().split(' ')[0])).toEqual(['INPUT.ENCODING', 'INPUT.LIMIT'])
})

test('names the nearest check for an unknown one', async () => {
  expect(await new Scratch().run(['explain', 'TASK.TOOD'])).toMatchObject({
    status: 2,
    stderr: 'there is no check TASK.TOOD; did you mean "TASK.TODO"?\n',
  })
})
