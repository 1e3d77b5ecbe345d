import { spawnSync } from 'node:child_process'
import { CLEAN_VARIABLES, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FileTree } from './file-tree.ts'
import { isGitignored } from './gitignore.ts'
import { Reader } from './reader.ts'
import { memorySnapshot } from './snapshot.ts'

const FILES = {
  '.gitignore': '# built\n*.log\n!keep.log\n/site\nout/\ndocs/**/*.svg\nCase\n\\#x\n',
  'docs/.gitignore': '!notes.log\n/api\n*.html\n!out/\n',
  'docs/guide/.gitignore': '!index.html\n',
}
const FOLDERS = [
  ...['', 'docs/', 'docs/guide/', 'docs/api/', 'site/', 'src/site/', 'src/out/', 'out/'],
  ...['docs/out/', 'docs/out/more/', 'docs/out/Case/'],
]
const NAMES = [
  'a.log',
  'keep.log',
  'notes.log',
  'index.html',
  'a.svg',
  'out',
  'api',
  'case',
  '#x',
  '...',
  'a.md',
]

test('ignores what git does', () => {
  const paths = FOLDERS.flatMap((folder) => NAMES.map((name) => folder + name))
  const { stdout } = spawnSync('git', ['check-ignore', '--no-index', '--stdin'], {
    cwd: new Scratch(FILES).root,
    env: CLEAN_VARIABLES,
    input: paths.join('\n'),
    encoding: 'utf8',
  })
  const tree = new FileTree(memorySnapshot(FILES), new Reader())
  expect(paths.filter((path) => isGitignored(path, tree))).toEqual(stdout.trim().split('\n'))
})
