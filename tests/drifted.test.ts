// `npm start` lints this example where it lies, so its findings must hold on any day and under any history.
import { fixture, PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const FILES = fixture('drifted')

const FINDINGS = [
  'AGENTS.md ERROR ADR.DRIFT',
  'TASK.md WARN R.19',
  'prompts/fare-model ERROR STRUCT.REQUIRED',
  'tasks/002-publish-timetable/task.md ERROR TASK.BLOCKER-CYCLE',
  'tasks/003-set-fares/task.md ERROR TASK.BLOCKER-CYCLE',
  'tasks/004-warn-of-low-tides/task.md WARN FM.PRIORITY',
  'tasks/004-warn-of-low-tides/task.md ERROR F.T.1',
  'tasks/005-convert-to-utc ERROR FRICTION.LOG',
  'tasks/005-convert-to-utc/convert.py ERROR PC.1.1',
  'tasks/005-convert-to-utc/task.md WARN TASK.TODO',
]

async function findings(scratch: Scratch, args: string[] = [], today = '2026-03-05') {
  const { stdout } = await scratch.run(['--format=json', ...args], {
    variables: { AGENCY_LINT_TODAY: today },
  })
  return JSON.parse(stdout).findings
}

const brief = ({ path, level, code }) => `${path} ${level} ${code}`

test('has a finding from each of the main packs', async () => {
  const found = await findings(new Scratch(FILES, { git: false }))
  expect(found.map(brief)).toEqual(FINDINGS)
  expect(new Set(found.map(({ name }) => name.split('/')[0]))).toEqual(
    new Set(['frontmatter', 'structure', 'linkage', 'lifecycle', 'friction', 'cleanliness', 'adr', 'readme']),
  )
})

test.each(['2020-01-01', '2099-01-01'])('has the same on %s', async (today) => {
  expect(await findings(new Scratch(FILES), [], today)).toEqual(await findings(new Scratch(FILES)))
})

test('has the same in this checkout, where git must ignore none of its files', async () => {
  const scratch = new Scratch(undefined, { git: false })
  const root = `${PROJECT_ROOT}fixtures/drifted`
  expect((await findings(scratch, ['--no-cache', '--root', root])).map(brief)).toEqual(FINDINGS)
})
