// Doing what a finding says must not bring another.
import { lint } from '@agency-lint/engine'
import { edited, fixture, repositoryOf, TODAY } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const harbour = fixture('harbour')
const README = 'tasks/002-publish-timetable/readme.md'
const [PROMPT, TASK] = ['prompts/tide-sources/prompt.md', 'tasks/002-publish-timetable/task.md']
const [LOG, OUTPUT] = [
  'research/tide-sources/reflection/friction-log.md',
  'research/tide-sources/output/readme.md',
]
const change = (files, path, from, to) => ({ ...files, [path]: edited(String(files[path]), from, to) })
const append = (files, path, text) => ({ ...files, [path]: `${files[path]}\n${text}\n` })
const messages = async (base, files = {}) =>
  lint(await repositoryOf(files, { base })).findings.map(({ message }) => message)

test.each([
  [
    /add "## Assumptions Log" above <!-- BEGIN DYNAMIC -->.* set updated to today/,
    change(
      change(harbour, README, '## Assumptions Log', '## Notes'),
      README,
      /updated: .*/,
      'updated: 2026-03-02',
    ),
    (files) =>
      change(
        change(files, README, '<!-- BEGIN', '## Assumptions Log\n\n(none)\n\n<!-- BEGIN'),
        README,
        /updated: .*/,
        `updated: ${TODAY}`,
      ),
  ],
  [
    /move "Current State" to the end, between/,
    change(harbour, README, /<!-- .* -->/g, ''),
    (files) =>
      append(
        change(files, README, '## Current', '<!-- BEGIN DYNAMIC -->\n## Current'),
        README,
        '<!-- END DYNAMIC -->',
      ),
  ],
  [
    /if this task spawned it, add "tide-sources" to task_spawns_prompts$/,
    append(harbour, TASK, `- [The prompt](/${PROMPT})`),
    (files) => change(files, TASK, 'task_spawns_prompts: []', 'task_spawns_prompts: [tide-sources]'),
  ],
  [
    /declares FL3; set the key to FL3$/,
    change(harbour, LOG, /Level: FL\d/, 'Level: FL3'),
    (files) => change(files, 'research/tide-sources/readme.md', /level: FL\d/, 'level: FL3'),
  ],
  [
    /output.readme.md is missing; add it, with type: index and the other core keys/,
    { ...harbour, [OUTPUT]: null },
    () => ({ [OUTPUT]: harbour[OUTPUT] }),
  ],
  [
    /names no level; closed research takes no new content, so waive this$/,
    change(harbour, LOG, /Highest.*/, ''),
    () => ({ 'tools/.frontmatter-waivers': 'research/tide-sources*\t*\tClosed\t-\n' }),
  ],
])('%s', async (advice, base, follow) => {
  expect(await messages(base)).toContainEqual(expect.stringMatching(advice))
  expect(await messages(base, follow(base))).toEqual([])
})
