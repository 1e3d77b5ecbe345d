// Properties of whole runs, over seeded edits to a real repository.
import { blobId, lint, memorySnapshot, openRepository, Reader } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { fixture, repositoryOf, Scratch, TODAY } from '@agency-lint/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const HARBOUR = fixture('harbour')
const PATHS = Object.keys(HARBOUR)
const LINES = [
  '[a](gone.md)',
  '[b](../TASK.md#folders)',
  '## Todo',
  '- [ ] Open.',
  '---',
  'status: done',
  'task_status: done',
  'slug: a: b',
  '```',
  '<!-- BEGIN DYNAMIC -->',
  'FL2',
  'It MUST NOT sink.',
]

const edit = fc.record({
  path: fc.constantFrom(...PATHS),
  line: fc.nat(25),
  // What to put in that line's place; nothing deletes the line.
  text: fc.option(fc.constantFrom(...LINES)),
  then: fc.constantFrom('nothing', 'nothing', 'stage', 'commit', 'delete', 'restore', 'crlf'),
})

function editedText(text, { line, text: replacement, then }) {
  const lines = text.split('\n').toSpliced(line, 1, ...(replacement === null ? [] : [replacement]))
  return lines.join(then === 'crlf' ? '\r\n' : '\n')
}

test('cached and uncached runs agree after any sequence of edits', async () => {
  const repo = new Scratch(HARBOUR)
  await fc.assert(
    fc.asyncProperty(
      edit,
      fc.constantFrom([], ['--staged', '--new'], ['--check-body']),
      async (step, args) => {
        const { path, then } = step
        const text = then === 'restore' || !repo.has(path) ? HARBOUR[path] : editedText(repo.read(path), step)
        repo.write({ [path]: then === 'delete' ? null : text })
        if (then === 'stage') repo.git('add', '-A')
        if (then === 'commit') repo.commit()
        const cached = await repo.run(args)
        expect(cached.status).not.toBe(2)
        expect(cached).toEqual(await repo.run([...args, '--no-cache']))
      },
    ),
    { seed: 20260305, numRuns: 30, endOnFailure: true },
  )
})

test('both parsers give the same findings', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 10, maxLength: 20 }), async (steps) => {
      const files = { ...HARBOUR }
      for (const step of steps) files[step.path] = editedText(files[step.path], step)
      const findings = async (parser) =>
        JSON.stringify(lint(await repositoryOf(files, { base: HARBOUR }, new Reader(parser))).findings)
      expect(await findings('satteri')).toEqual(await findings('remark'))
    }),
    { seed: 11, numRuns: 8 },
  )
})

test('arbitrary bytes in any file of any example never make a run throw', async () => {
  const scraps = fc.oneof(
    fc.uint8Array({ maxLength: 40 }),
    fc.string({ unit: 'binary' }),
    fc.json({ maxDepth: 3 }),
    fc.constantFrom(...LINES, '\n', '|', ': ', '"', '[', '\ufeff'),
  )
  for (const name of ['harbour', 'contracts', 'team-board', 'work-pool', 'audit', 'pipeline']) {
    const base = fixture(name)
    const paths = Object.keys(base).filter((path) => !path.startsWith('agency-lint.'))
    const damage = fc.tuple(fc.constantFrom(...paths), fc.nat(400), fc.nat(3), scraps)
    await fc.assert(
      fc.asyncProperty(
        fc.array(damage, { minLength: 1, maxLength: 6 }),
        fc.boolean(),
        async (damages, isBase) => {
          const files = { ...base }
          for (const [path, offset, kept, scrap] of damages) {
            const bytes = Buffer.from(files[path])
            files[path] = Buffer.concat(
              kept === 0
                ? [Buffer.from(scrap)]
                : [bytes.subarray(0, offset), Buffer.from(scrap), bytes.subarray(offset + kept)],
            )
          }
          const repo = await (isBase
            ? repositoryOf(base, { base: files })
            : repositoryOf(files, { base, agent: 'deck' }))
          expect(() => lint(repo, { onlyNew: true })).not.toThrow()
        },
      ),
      { seed: 404, numRuns: 40 },
    )
  }
})

test('a file that changes between being listed and being read is not cached under the old id', async () => {
  const records = new Map()
  const files = new Map([['a.md', { id: blobId(Buffer.from('# Old\n')), mode: 'file' }]])
  const snapshot = { files, read: memorySnapshot({ 'a.md': '[new](gone.md)\n' }).read }
  const repo = await openRepository({
    snapshot,
    reader: new Reader('satteri', records, records),
    today: TODAY,
    listings: PRESETS,
    variables: {},
  })
  expect(lint(repo).findings).toHaveLength(1)
  expect([...records.keys()].filter((key) => key.startsWith(files.get('a.md').id))).toEqual([])
})
