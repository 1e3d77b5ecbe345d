import fc from 'fast-check'
import { expect, test } from 'vitest'
import { layOut } from './layers.ts'

const BOX = { width: 100, height: 40 }

const graphs = fc
  .array(fc.record({ width: fc.integer({ min: 10, max: 400 }), height: fc.integer({ min: 10, max: 200 }) }), {
    minLength: 1,
    maxLength: 15,
  })
  .chain((boxes) => {
    const end = fc.nat(boxes.length - 1)
    return fc.tuple(fc.constant(boxes), fc.array(fc.record({ from: end, to: end }), { maxLength: 25 }))
  })

test('no box covers another or a bend, or leaves the whole, whatever the loops', () => {
  const holds = fc.property(graphs, ([boxes, connections]) => {
    const { centres, bends, width, height } = layOut(boxes, connections)
    const placed = [
      ...boxes.map((box, index) => ({ ...box, ...centres[index] })),
      ...bends.flat().map((bend) => ({ ...bend, width: 0, height: 0 })),
    ]
    const isInside = (a) =>
      Math.abs(a.x - width / 2) <= (width - a.width) / 2 + 0.01 &&
      Math.abs(a.y - height / 2) <= (height - a.height) / 2 + 0.01
    const areApart = (a, b) =>
      Math.abs(a.x - b.x) > (a.width + b.width) / 2 || Math.abs(a.y - b.y) > (a.height + b.height) / 2
    return placed.every((a) => isInside(a) && placed.every((b) => a === b || areApart(a, b)))
  })
  fc.assert(holds, { seed: 1 })
})

test('connections lead downwards, and bend around the layers that they pass', () => {
  const { centres, bends } = layOut(
    [BOX, BOX, BOX],
    [
      { from: 2, to: 1 },
      { from: 1, to: 0 },
      { from: 2, to: 0 },
    ],
  )
  const [bottom, middle, top] = centres.map(({ y }) => y)
  expect([top < middle, middle < bottom]).toEqual([true, true])
  expect(bends).toEqual([[], [], [{ x: expect.any(Number), y: middle }]])
})
