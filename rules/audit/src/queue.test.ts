import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FARES, ledger } from './examples.ts'
import { nextToReview } from './queue.ts'

const SAME = FARES['fares.ts']
const review = (path, day, category = 'naming') => ({
  path,
  category,
  reviewedAt: `2026-02-0${day}T08:00:00Z`,
})
const next = async (files, categories = ['naming'], limit = Infinity) =>
  nextToReview(await repositoryOf(files, { presets: ['audit'] }), categories, limit).join(' ')

test('unreviewed first, then modified, then the rest, each oldest first', async () => {
  const files = {
    ...ledger(review('a.ts', 2), review('old.ts', 1), review('c.ts', 4), review('d.ts', 3)),
    ...{ 'a.ts': SAME, 'b.ts': SAME, 'c.ts': '', 'd.ts': '', 'e.ts': '' },
  }
  expect(await next(files)).toBe('e.ts d.ts c.ts b.ts a.ts')
  expect(await next(files, ['naming'], 2)).toBe('e.ts d.ts')
})

test("follows the last pick's imports, within the rank", async () => {
  const files = {
    'a.ts': "import './z'; import './f'; import './e'",
    'e.ts': "import './a'; import './z'",
    ...{ 'b.ts': '', 'f.ts': "import './z'", 'y.ts': '', 'z.ts': '' },
    ...ledger(review('y.ts', 1), review('z.ts', 2)),
  }
  expect(await next(files)).toBe('a.ts e.ts b.ts f.ts z.ts y.ts')
})

test('a file counts as in its most urgent category', async () => {
  const reviews = [
    review('a.ts', 3),
    review('a.ts', 2, 'config-docs'),
    review('b.ts', 4),
    review('b.ts', 1, 'config-docs'),
    review('c.ts', 5),
  ]
  const files = { ...ledger(...reviews), 'a.ts': SAME, 'b.ts': SAME, 'c.ts': SAME }
  expect(await next(files, ['naming', 'config-docs'])).toBe('c.ts b.ts a.ts')
})

test('paths are in the order of their bytes', async () => {
  expect(await next({ '🚢.ts': '', 'ｚ.ts': '', 'a.ts': '', 'Z.ts': '' })).toBe('Z.ts a.ts ｚ.ts 🚢.ts')
})
