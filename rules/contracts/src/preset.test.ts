import { fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const codesOf = ({ lines }) => lines.map((line) => /^.*?::\w+:[^:]+/.exec(line)[0])

test('the example is clean, until a consumer changes its schema', async () => {
  const repo = new Scratch(fixture('contracts'))
  expect(await repo.run()).toMatchObject({ status: 0, lines: [] })

  repo.replace('contracts/seat.json', '"minimum": 1', '"minimum": 2')
  expect(codesOf(await repo.run([], { variables: { AGENCY_AGENT: 'kiosk' } }))).toEqual([
    'contracts/seat.json::ERROR:CONTRACT.PRODUCER',
    'contracts/ticket/schema.json::ERROR:CONTRACT.FIXTURE_STALE',
    'contracts/ticket/schema.json::ERROR:CONTRACT.NOTICE',
  ])
})

test.each(['agents: [', '', '- a', 'agents: 3\ncontracts: []', 'agents: {}\ncontracts: 3'])(
  'a registry of %j is one finding, and nothing follows from it',
  async (registry) => {
    const repo = new Scratch({ ...fixture('contracts'), 'contracts/registry.yaml': registry })
    repo.write({ 'contracts/ticket': null, 'contracts/seat.json': null })
    expect(codesOf(await repo.run([], { variables: { AGENCY_AGENT: 'kiosk' } }))).toEqual([
      'contracts/registry.yaml::ERROR:CONTRACT.REGISTRY',
    ])
  },
)

test('refuses a folder outside the root', async () => {
  const repo = new Scratch({
    'agency-lint.yaml': 'extends: [contracts]\nsettings: { contracts: { dir: ../a } }\n',
  })
  expect(await repo.run()).toMatchObject({ status: 2, stderr: expect.stringContaining('without ".."') })
})
