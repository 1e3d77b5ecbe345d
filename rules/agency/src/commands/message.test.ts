import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const LINE = 'Highest Frustration Level: FL1'
const SCISSORS = `${'-'.repeat(24)} >8 ${'-'.repeat(24)}`

async function verdictOn(input) {
  const { lines, status } = await new Scratch({}, { git: false }).run(['message', '-'], { input })
  expect(status).toBe(0)
  return lines.map((line) => /^-::WARN:FR\.B\.4:(\w+):/.exec(line)?.[1] ?? line).join() || 'fine'
}

test.each([
  ['fine', `Add routes\n\n## Frustration Log\n\n${LINE}\n`],
  ['fine', 'Add routes\r\n\r\n#### frustration log (day one)\r\n##### Summary\r\nFL0 — calm.\r\n'],
  ['fine', 'Add routes\nFrustration Log:\n# Please enter a message.\n#\nFL0\n'],
  ['fine', `Add routes\n\nFrustration Log\n\n### Monday\n\n${LINE}`],
  ['fine', `## Frustration Log:\n\n## ${LINE}`],
  ['fine', '## Frustration Log\n\n## Tests\n\n## Frustration Log\n\nFL0'],
  ['fine', '---\n## Frustration Log\nFL0\n\n---\n'],
  ['malformed', '## Frustration Log\n\nRoughly FL1.'],
  ['malformed', `Frustration Log\n\`\`\`\n${LINE}\n\`\`\``],
  ['missing', ''],
  ['missing', `Add routes\n\n${LINE}`],
  ['missing', `# Frustration Log\n\n${LINE}`],
  ['missing', `Frustration Log\n===\n\n${LINE}`],
  ['missing', `## Frustration Logs\n\n${LINE}`],
  ['missing', `> Frustration Log\n\n${LINE}`],
  ['missing', `~~~\n## Frustration Log\n${LINE}\n~~~`],
  ['missing', 'Not FL2.\nFrustration Log\n# FL1\nCalm.'],
  ['missing', `### Frustration Log\n\n### Tests\n\n${LINE}`],
  ['missing', `Frustration Log:\n\n## Tests\n\n${LINE}`],
  ['missing', `Add routes\n; ${SCISSORS}\n## Frustration Log\n${LINE}`],
  ['missing', 'Merge the two timetables'],
  ['missing', 'Revert to old fares'],
  ['missing', 'merge branch routes'],
  ['missing', '#12 Add routes\n\nfixup! Add routes'],
])('%s: %j', async (verdict, input) => {
  expect(await verdictOn(input)).toBe(verdict)
})

test.each([
  "\n# A comment\nMerge branch 'a'",
  "Merge branches 'a' and 'b'",
  "Merge remote-tracking branch 'origin/a'",
  "Merge tag 'v1'",
  "Merge commit '1a2b3c4'",
  'Merge pull request #1 from a/b',
  'Merge 1a2b3c4 into 5d6e7f8',
  'Revert "Add routes"',
  'Reapply "Add routes"',
  'fixup! Add routes',
  'squash! Add routes',
  'amend! Add routes',
])('%j is exempt', async (input) => {
  expect(await verdictOn(input)).toBe('fine')
})

test('reports on the path as given, at the tier in force, and lints nothing else', async () => {
  const repo = new Scratch({ 'docs/stray.py': '' })
  repo.write({ '.git/MSG': 'Add routes\n' })
  const run = (args, variables) => repo.run(['message', '../.git/MSG', ...args], { cwd: 'docs', variables })
  const blocked = { status: 1, lines: [expect.stringMatching(/^\.\.\/\.git\/MSG::ERROR:FR\.B\.4:missing:/)] }
  expect(await run(['--strict'])).toMatchObject(blocked)
  expect(await run([], { FM_FL_DECLARATION_STRICT: '1' })).toMatchObject(blocked)
  repo.write({ 'agency-lint.yaml': 'rules: { FR.B.4: "off" }' })
  expect(await run(['--strict'])).toMatchObject({ status: 0, lines: [] })
})

test.each([
  [{}, 1],
  [{ 'agency-lint.yaml': 'rules: { friction: "off" }' }, 0],
  [{ 'tools/.frontmatter-waivers': '-\tFR.B.4\tpiped in\t-\n' }, 0],
])('outside git, --strict with %j exits %i', async (files, status) => {
  const folder = new Scratch(files, { git: false })
  expect(await folder.run(['message', '-', '--strict'], { input: 'Add routes' })).toMatchObject({ status })
})

test.each([
  ['absent.txt', 'absent.txt cannot be read (ENOENT: no such file or directory)\n'],
  ['binary', 'binary is binary, or in an encoding that is not marked\n'],
  ['deep', 'deep nests Markdown more than 200 deep\n'],
])('%s is exit 2', async (file, stderr) => {
  const folder = new Scratch({ binary: '\0', deep: `${'>'.repeat(500)} Frustration Log` }, { git: false })
  expect(await folder.run(['message', file])).toMatchObject({ status: 2, stdout: '', stderr })
})

test.each([
  ['commentChar', ';', 0, '; note\nMerge branch x'],
  ['commentChar', ';', 1, 'Add\n\nFrustration Log:\n; ## Frustration Log\n; FL0'],
  ['commentChar', ';', 0, `Add\n\n## Frustration Log\n; x\n${LINE}`],
  ['commentString', '//', 1, `Add\n// ${SCISSORS}\n## Frustration Log\n${LINE}`],
  ['commentChar', 'auto', 0, '; Please enter\n;\nMerge branch x\n'],
  ['commentChar', 'auto', 0, `@ note\nMerge branch x\n@ ${SCISSORS}\n`],
])('core.%s %s gives %i finding(s): %j', async (key, mark, count, input) => {
  const repo = new Scratch({})
  repo.git('config', `core.${key}`, mark)
  expect((await repo.run(['message', '-'], { input })).lines).toHaveLength(count)
})
