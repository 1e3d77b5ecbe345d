import { readdirSync } from 'node:fs'
import { fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const codesOf = ({ lines }) => lines.map((line) => /^.*?::\w+:[^:]+/.exec(line)[0])
const configured = (settings) => ({
  'agency-lint.json': JSON.stringify({ extends: ['team-board'], settings: { 'team-board': settings } }),
})

test('the example is clean, until an agent strays from its task', async () => {
  const repo = new Scratch(fixture('team-board'))
  expect(await repo.run()).toMatchObject({ status: 0, lines: [] })

  repo.git('switch', '-qc', 'clawteam/quay/screens')
  repo.write({ 'src/kiosk/menu.ts': '', 'src/fares/round.ts': '' })
  expect(codesOf(await repo.run())).toEqual([
    'src/fares/round.ts::ERROR:TEAM.OWNERSHIP',
    'src/fares/round.ts::ERROR:TEAM.SCOPE',
  ])
})

test.each(['absolute', '~'])(
  'reads the board files of a folder that is %s, and nothing else in it',
  async (form) => {
    const home = new Scratch(
      {
        'a [b]/tasks/quay/task-a1.json': '{ "id": "a1", "subject": "", "blockedBy": ["b2"] }',
        'a [b]/tasks/stray.txt': '',
        'a [b]/teams/quay/config.json': '{ "name": "q y" }',
        'a [b]/workspaces/README.md': '[gone](gone.md)\n\0',
      },
      { git: false },
    )
    const dir = `${form === '~' ? form : home.root}/a [b]`
    const repo = new Scratch(configured({ dir: `${dir}/`, globalConfig: `${dir}/config.json` }))
    expect(codesOf(await repo.run(['--staged'], { variables: { HOME: home.root } }))).toEqual([
      `${dir}/config.json::ERROR:TEAM.SKIP_PERMISSIONS`,
      `${dir}/tasks/quay/task-a1.json::ERROR:TEAM.DEP`,
      `${dir}/teams/quay/config.json::ERROR:TEAM.SCHEMA`,
    ])
  },
)

test('keeps what it reads outside the repository out of the cache', async () => {
  const home = new Scratch({ 'config.json': '{ "env": { "API_KEY": "high-tide" } }' }, { git: false })
  const repo = new Scratch(configured({ globalConfig: home.at('config.json') }))
  expect((await repo.run()).stdout).toContain('TEAM.SECRET')
  const [cache] = readdirSync(repo.at('.git/agency-lint/cache'))
  expect(repo.read(`.git/agency-lint/cache/${cache}`)).not.toContain('high-tide')
})

test.each([{ dialect: 'flat' }, { dir: '../board' }, { ownership: ['src/**'] }])(
  'refuses %j',
  async (settings) => {
    expect((await new Scratch(configured(settings)).run()).status).toBe(2)
  },
)
