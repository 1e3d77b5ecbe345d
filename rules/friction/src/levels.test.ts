import { FileTree, memorySnapshot, Reader } from '@agency-lint/engine'
import { expect, test } from 'vitest'
import { declaredLevel, firstToken, proseLines } from './levels.ts'

const declared = (text) =>
  declaredLevel([
    ...proseLines(new FileTree(memorySnapshot({ 'a.md': text }), new Reader()).document('a.md')),
  ])

test.each([
  '**Highest Frustration Level:** FL2 — rework',
  '**Highest Frustration Level**: FL2',
  '**Highest Frustration Level: **FL2',
  '__Highest Frustration Level: __FL2',
  'highest   frustration\u00a0level : fl2.',
  'Date: Monday\nHighest Friction Level: _FL2_ and more',
  'Highest Friction Level experienced:FL2',
  '1. Highest FL experienced: FL2',
  'Highest FL reached: FL2',
  'Highest FL reached this run: FL2',
  '###### Frustration Level: FL2',
  '- Notes\n  - Friction Level FL2 (rework)',
  'FL2',
  '**FL2** – rework',
  'FL2: rework',
  'Monday.\nFL2 - rework',
  'FL1\n\nFL2\n\nFL0',
  'Friction Level: FL2\n\nFriction Level: FL1\n\nFL3',
])('%j declares FL2', (text) => {
  expect(declared(text)).toBe(2)
})

test.each([
  'We would call this FL1.',
  'FL1 was the worst of it.',
  'The Friction Level: FL1',
  'Frustration Level FL1',
  'Highest Friction Level FL1',
  'Highest FL reached. Then: FL1',
  'Friction Level: about FL1',
  'Friction Level:\nFL1 at most',
  'friction_level: FL1',
  'Friction Level: FL4',
  'Friction Level: FL10',
  'Friction Level: FL0-FL3',
  'FL0 – FL3',
  '## FL1',
  '- **FL1** — slow feed',
  '> Friction Level: FL1',
  '`Friction Level: FL1`',
  'Friction Level: `FL1`',
  '`a` FL1',
  '    Friction Level: FL1',
  '<!--\nFriction Level: FL1\n-->',
  '| a |\n|---|\n| Friction Level: FL1 |',
  '---\nFriction Level: FL1\n---\n',
])('%j declares nothing', (text) => {
  expect(declared(text)).toBeUndefined()
})

test('a token touches no letter or digit', () => {
  expect(firstToken('FL[0-3] FL4 FL10 éFL1 FL1a 2FL1 (fl2) FL3')).toBe(2)
})
