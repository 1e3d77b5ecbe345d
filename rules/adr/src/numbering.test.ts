import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from './examples.ts'
import { numberingAt } from './numbering.ts'

test('the next number is above all of the run and series, at the same width', async () => {
  const names = ['ADR-007-a.md', '0009b-b.md', 'DDR-20-c.md', 'x/30-d.md', '20260102-e.md', '1024.png']
  const repo = await repositoryOf(Object.fromEntries(names.map((name) => [`adr/${name}`, ''])))
  expect(numberingAt(repo, 'adr/ADR-007-a.md')).toEqual({
    prefix: 'ADR-',
    series: '',
    digits: '007',
    next: '031',
  })
  expect(numberingAt(repo, 'adr/DDR-20-c.md')).toMatchObject({ series: 'ddr', next: '21' })
  expect(numberingAt(repo, 'adr/20260102-e.md')).toBeUndefined()
})

test('in the agency layout an id holds its number too', async () => {
  const repo = await repositoryOf(agencyRecord(UTC, { adr_id: 'ADR-0004' }), { presets: ['agency'] })
  expect(numberingAt(repo, UTC)).toMatchObject({ digits: '0001', next: '0005' })
})
