import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter, prompt, task } from '../examples.ts'
import check from './dangling-edge.ts'

const { lint } = tester(check)
const scene = {
  config: { kinds: { rfc: { files: '*.md', id: 'name', edges: { requires: { to: 'rfc' } } } } },
}
const asking = { 'a.md': '---\nname: fares\nrequires: [berts]\n---\n' }

test('names the key, the value and the likely target', async () => {
  expect(await lint({ ...asking, 'b.md': '---\nname: berths\n---\n' }, scene)).toEqual([
    'a.md:3 requires names "berts", but there is no such rfc; did you mean "berths"?',
  ])
})

test('is silent while an unreadable document might be the target', async () => {
  expect(await lint({ ...asking, 'b.md': '---\nname: berts\n' }, scene)).toEqual([])
})

const agency = { presets: ['agency'] }

test.each(['001', '001-survey', 'survey', 'tide-survey', '901', 'REPLACE-me', '""'])(
  'a task may be named %s',
  async (name) => {
    const files = {
      ...task('001-survey', 'slug: tide-survey', 'task_id: "901"'),
      ...task('002-b', `task_blocked_by: [${name}]`),
    }
    expect(await lint(files, agency)).toEqual([])
  },
)

test.each([
  ['tides', 0],
  ['tide-spec', 0],
  ['demand', 0],
  ['gpt/demand', 0],
  ['gpt', 1],
  ['Tides', 1],
])('research named %s has %i findings', async (name, count) => {
  const files = {
    'research/tides/output/SPEC.md': frontmatter('slug: tide-spec'),
    'research/gpt/demand/notes.md': '',
    ...prompt('a', `prompt_spawned_from_research: ${name}`),
  }
  expect(await lint(files, agency)).toHaveLength(count)
})

test.each([
  ['open', 0],
  ['abandoned', 2],
])('what a task that is %s spawns has %i findings', async (status, count) => {
  const files = task(
    '001-a',
    `task_status: ${status}`,
    'task_spawns_research: [x]',
    'task_spawns_prompts: [y]',
  )
  expect(await lint(files, agency)).toHaveLength(count)
})
