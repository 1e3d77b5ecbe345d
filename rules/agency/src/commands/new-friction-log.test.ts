import { fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const [TASK, WORKSPACE] = ['tasks/001-survey-tides', 'research/tide-sources']
const LOGS = [`${TASK}/friction-log.md`, `${WORKSPACE}/reflection/friction-log.md`]
const withoutLogs = () => new Scratch({ ...fixture('harbour'), [LOGS[0]]: null, [LOGS[1]]: null })

test.each(['FL0', 'FL3'])('the commands that the findings name leave none, at %s', async (level) => {
  const repo = withoutLogs()
  const commands = new Set((await repo.run()).stdout.match(/new friction-log .*/g))
  expect(commands.size).toBe(2)
  for (const command of commands)
    await repo.run([...command.replace('LEVEL', level).split(' '), '--summary', 'FL1: [a](b)'], {
      cwd: 'tasks',
    })
  expect(await repo.run(['--strict'])).toMatchObject({ status: 0, stdout: '' })
})

test('a superseded task is asked why', async () => {
  const repo = withoutLogs()
  repo.replace(`${TASK}/task.md`, 'task_status: done', 'task_status: updated')
  expect((await repo.run(['new', 'friction-log', '001', '--level', 'FL0'])).stderr).toBe(
    `created ${LOGS[0]}\n`,
  )
  expect((await repo.run()).stdout).not.toContain('FRICTION.RATIONALE')
})

test('refusals write nothing', async () => {
  const repo = new Scratch({ ...fixture('harbour'), 'tasks/002-twin/task.md': '' })
  for (const [status, ...args] of [
    [4, TASK, '--level', 'FL0'],
    [3, 'prompts/tide-sources', '--level', 'FL0'],
    [2, '002', '--level', 'FL0'],
    [2, 'tasks/002-twin', '--level', 'FL4'],
    [2, 'tasks/002-twin'],
  ])
    expect((await repo.run(['new', 'friction-log', ...args])).status).toBe(status)
  expect(repo.git('status', '--short')).toBe('')
})
