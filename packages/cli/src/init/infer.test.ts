import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const FILES = Object.fromEntries(
  [1, 2, 3, 4, 5].map((n) => [`memos/${n}-pier.md`, `---\nowner: deck ${n}\n---\n`]),
)

test.each([
  [{}],
  [{ 'agency-lint.yaml': '# Ours\nkinds:\n    other: { files: x }\nignore: y\n' }],
  [{ 'agency-lint.json': '{ "ignore": "y" }' }],
])('the draft joins the config %j, and new then knows the kind', async (config) => {
  const repo = new Scratch({ ...FILES, ...config })
  expect((await repo.run()).stderr.includes("init --infer 'memos/*.md'")).toBe(
    Object.keys(config).length === 0,
  )
  expect((await repo.run(['init', '--infer', 'memos'])).status).toBe(0)
  expect((await repo.run(['init', '--infer', 'memos'])).status).toBe(4)
  expect((await repo.run(['new', 'memo', '--slug', 'quay', '--set', 'owner=pier'])).stdout).toBe(
    'memos/6-quay.md\n',
  )
  expect(await repo.run()).toMatchObject({ status: 0, stdout: '' })
})
