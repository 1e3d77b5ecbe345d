// Times the built command as whole processes: `npm run bench -- [UNITS] [ROUNDS]`. docs/speed.md has the method.
import { execFileSync, spawnSync } from 'node:child_process'
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { keystrokes } from './editor.js'
import { generate, MOST_UNITS } from './generate.js'

const [units = 90, rounds = 5] = process.argv.slice(2).map(Number)
if (![units, rounds].every((count) => Number.isInteger(count) && count > 0) || units > MOST_UNITS) {
  console.error(`Usage: npm run bench -- [UNITS, 1 to ${MOST_UNITS}] [ROUNDS]`)
  process.exit(2)
}

const BIN = resolve('dist/cli.cjs')
const EDITED = 'tasks/002-publish-timetable/task.md'
const REPORT_MEMORY = `data:text/javascript,import{writeSync}from'node:fs';process.on('exit',()=>writeSync(3,String(process.resourceUsage().maxRSS)))`
const root = mkdtempSync(join(tmpdir(), 'agency-lint-bench-'))
const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...args], {
    cwd: root,
    stdio: 'pipe',
  })
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

function measure(...args) {
  const start = performance.now()
  const options = { cwd: root, stdio: ['ignore', 'pipe', 'pipe', 'pipe'], maxBuffer: Infinity }
  const { status, stderr, output } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, ...args],
    options,
  )
  if (status !== 0) throw new Error(`${args.join(' ')} exited ${status}: ${stderr}`)
  return { ms: performance.now() - start, mb: Number(output[3]) / 1024 }
}

let edits = 0
function edit() {
  appendFileSync(join(root, EDITED), `\nEdit ${edits++}.\n`)
  git('add', '-A')
}

/** What happens before each run, and the arguments for Node. */
const RUNS = {
  'node alone': [[], ['--eval', '0']],
  'cold (--no-cache)': [[], [BIN, '--no-cache']],
  'warm, nothing changed': [[], [BIN]],
  'warm, one task changed': [[edit], [BIN]],
  'the gate alone': [[edit], [BIN, '--staged', '--new', '--fix']],
}

function rewriteNextTask(from, to) {
  const tasks = git('ls-files', 'tasks/*/task.md').toString().trim().split('\n')
  const file = join(root, tasks[edits++ % tasks.length])
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to))
}

/** What a commit costs depends on what it changes. */
const CHANGES = {
  'text of a task': () => rewriteNextTask(/^## /m, `Edit ${edits}.\n\n## `),
  'key of a task': () => rewriteNextTask(/^summary: "?/m, '$&Now '),
  'new source file': () => writeFileSync(join(root, `tools/part${edits++}.c`), ''),
}

/** All that the user waits for: git, and the hooks that `init` writes. */
function commit(change) {
  change()
  git('add', '-A')
  const start = performance.now()
  git('commit', '-q', '-m', 'Work\n\nFrustration Log:\n\nHighest Frustration Level: FL0')
  return performance.now() - start
}

try {
  const { files, bytes } = generate(root, units)
  git('init', '-q')
  git('add', '-A')
  git('commit', '-q', '-m', 'generated')
  measure(BIN)
  console.log(
    `${files} Markdown files, ${(bytes / 1e6).toFixed(1)} MB; Node ${process.version} on ${cpus().length} x ${cpus()[0].model}`,
  )
  for (const [name, [steps, args]] of Object.entries(RUNS)) {
    const results = Array.from({ length: rounds }, () => {
      for (const step of steps) step()
      return measure(...args)
    })
    const [ms, mb] = [
      median(results.map((result) => result.ms)),
      Math.max(...results.map((result) => result.mb)),
    ]
    console.log(`${name.padEnd(24)}${ms.toFixed(0).padStart(6)} ms${mb.toFixed(0).padStart(6)} MB`)
  }
  mkdirSync(join(root, '.git/bin'))
  symlinkSync(BIN, join(root, '.git/bin/agency-lint'))
  process.env.PATH = `${join(root, '.git/bin')}${delimiter}${process.env.PATH}`
  measure(BIN, 'init')
  if (!existsSync(join(root, '.git/hooks/pre-commit'))) throw new Error('init wrote no hook')
  mkdirSync(join(root, 'tools'), { recursive: true })
  commit(edit)
  for (const [name, change] of Object.entries(CHANGES)) {
    const committed = median(Array.from({ length: rounds }, () => commit(change)))
    console.log(`${`commit: ${name}`.padEnd(24)}${committed.toFixed(0).padStart(6)} ms`)
  }
  const typed = median(await keystrokes(BIN, root, EDITED, 4 * rounds))
  console.log(`${'editor keystroke'.padEnd(24)}${typed.toFixed(0).padStart(6)} ms`)
} finally {
  rmSync(root, { recursive: true })
}
