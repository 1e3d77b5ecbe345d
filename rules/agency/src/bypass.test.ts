import { lint } from '@agency-lint/engine'
import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { plannedRepair } from './bypass.ts'

const repair = (paths, status = 'open') => ({
  'tasks/001-fix/task.md': `---\ntask_id: "001"\ntask_status: ${status}\ntask_affects_paths: ["${paths}"]\n---\n`,
})
const FOLDER = 'prompts/tide-sources'
const PROMPT = `${FOLDER}/prompt.md`

test.each([
  [PROMPT, PROMPT, 'F.3.3', true],
  ['./prompts/', PROMPT, 'F.3.3', true],
  ['/prompts/tide-sources/', FOLDER, 'F.3.3', true],
  ['p*.md', PROMPT, 'F.3.3', true],
  ['prompts/tide', PROMPT, 'F.3.3', false],
  [`${FOLDER}/brief.md`, FOLDER, 'STRUCT.REQUIRED', true],
  [`${FOLDER}/brief.md`, FOLDER, 'STRUCT.FOLDER-NAME', false],
  [`${FOLDER}/old/`, FOLDER, 'STRUCT.REQUIRED', false],
  ['*', 'research/a', 'TRUST.SCHEMA', false],
  ['*', 'tools/.frontmatter-waivers', 'WAIVER.FORMAT', false],
])('whether %s covers %s with %s is %s', async (entry, path, code, isCovered) => {
  const repo = await repositoryOf({ ...repair(entry), [`${FOLDER}/old/notes.md`]: '' })
  expect(plannedRepair({ path, code }, repo)).toBe(isCovered ? 'tasks/001-fix' : undefined)
})

const broken = (name) => ({ [`prompts/${name}/prompt.md`]: '# No frontmatter\n' })

async function bypassed(files, base) {
  const only = ({ code }) => code === 'F.3.3'
  const { findings } = lint(await repositoryOf(files, { base }), { only, defer: true })
  return findings.map(
    ({ level, message }) => `${level}${message.includes('tasks/001-fix') ? ' planned' : ''}`,
  )
}

test.each([
  ['old and covered', repair('prompts'), broken('a'), ['WARN planned']],
  ['covered by a task that has started', repair('prompts', 'in_progress'), broken('a'), ['ERROR']],
  [
    'beside one that is not covered',
    repair('prompts/a'),
    { ...broken('a'), ...broken('b') },
    ['ERROR', 'ERROR'],
  ],
  ['beside a new one', { ...repair('prompts'), ...broken('b') }, broken('a'), ['ERROR', 'ERROR']],
  ['without a base', { ...repair('prompts'), ...broken('a') }, undefined, ['ERROR']],
  [
    'beside a waived one',
    { ...repair('prompts/a'), ...broken('b'), 'tools/.frontmatter-waivers': 'prompts/b/*\t*\twhy\t-\n' },
    broken('a'),
    ['WARN planned'],
  ],
])('an error that is %s', async (_, files, base, expected) => {
  expect(await bypassed(files, base)).toEqual(expected)
})
