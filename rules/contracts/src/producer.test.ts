import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FIXTURE, registry, REGISTRY, SCHEMA, TICKET } from './examples.ts'
import check from './producer.ts'

const { lint } = tester(check)
const base = { ...TICKET, [SCHEMA]: '{ "$ref": "/c.json" }', 'c.json': '{}' }

test.each([SCHEMA, FIXTURE, 'c.json'])('only the producer or a person changes %s', async (path) => {
  const files = { [path]: '{ }', 'a.json': '{}', [REGISTRY]: registry({ producer: 'kiosk' }) }
  expect(await lint(files, { base, agent: 'kiosk' })).toEqual([
    `${path} "kiosk" changes a file of "ticket", which "booking" produces; undo that, and ask the producer`,
  ])
  expect(await lint(files, { base, agent: 'booking' })).toEqual([])
  expect(await lint(files, { base })).toEqual([])
})

test('is silent where the producer is unknown', async () => {
  const broken = { ...TICKET, [REGISTRY]: registry({ producer: '[]' }) }
  expect(await lint({ [FIXTURE]: null }, { base: broken, agent: 'kiosk' })).toEqual([])
})
