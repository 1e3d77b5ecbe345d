import { isRecord, joinPath, toList } from '@agency-lint/engine'
import { WATCH_LINES } from '../watch.ts'
import { JsonFile } from './json.ts'
import type { Plan } from './plan.ts'
import type { Site } from './site.ts'

const COMMAND = 'npx --no-install agency-lint --format editor'

const MATCHER = {
  owner: 'agency-lint',
  source: 'agency-lint',
  fileLocation: ['relative', '${workspaceFolder}'],
  pattern: {
    regexp: '^(.+?):(\\d+):(\\d+): (error|warning|info): (.*) \\[([^\\]]+)\\]$',
    file: 1,
    line: 2,
    column: 3,
    severity: 4,
    message: 5,
    code: 6,
  },
}

const TASKS = [
  { label: 'agency-lint', type: 'shell', command: COMMAND, problemMatcher: MATCHER },
  {
    label: 'agency-lint: watch',
    type: 'shell',
    command: `${COMMAND} --watch`,
    isBackground: true,
    presentation: { reveal: 'never' },
    problemMatcher: {
      ...MATCHER,
      background: {
        activeOnStart: true,
        beginsPattern: `^${WATCH_LINES.begin}$`,
        endsPattern: `^${WATCH_LINES.end}$`,
      },
    },
  },
]

export function planVscode(plan: Plan, { root }: Site): void {
  const file = new JsonFile(plan, joinPath(root, '.vscode/tasks.json'))
  if (file.get('version') === undefined) file.set(['version'], '2.0.0')
  const theirs = toList(file.get('tasks')).map((task) => (isRecord(task) ? task : {}))
  for (const task of TASKS) {
    const index = theirs.findIndex(({ label }) => label === task.label)
    if (index === -1) file.append(['tasks'], task)
    // Version 0.1 wrote this format, whose lines for a folder VS Code cannot open.
    else if (theirs[index]?.command === task.command.replace('--format editor', '--format unix'))
      file.set(['tasks', index, 'command'], task.command)
  }
}
