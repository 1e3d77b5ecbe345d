// A real git repository in a temporary folder, and the real command to run in it.
import { execFileSync, spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { main } from '@agency-lint/cli'
import { once, type FileContents } from '@agency-lint/engine'
import { inject, onTestFinished } from 'vitest'
import { edited, PROJECT_ROOT } from './fixtures.ts'
import { TODAY } from './tester.ts'

/** The built command. `npm test` builds it first. */
export const BIN = join(PROJECT_ROOT, 'dist/cli.cjs')

/** Without what a hook, CI or a developer's shell may have set. Extra certificates slow every start of Node. */
export const CLEAN_VARIABLES: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(GIT_|GITHUB_|FM_|MAINT_|CLAWTEAM_|AGENCY_|HUSKY|FORCE_COLOR|NODE_EXTRA_CA_CERTS|CI$)/.test(name),
    ),
  ),
  AGENCY_LINT_TODAY: TODAY,
  NO_COLOR: '1',
  GIT_CONFIG_GLOBAL: join(PROJECT_ROOT, 'packages/testing/gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
}

export interface RunOptions {
  /** From the root. */
  cwd?: string
  variables?: Readonly<Record<string, string>>
  input?: string | Uint8Array
}

export interface Run {
  status: number | null
  stdout: string
  stderr: string
  /** The lines of stdout. */
  lines: string[]
}

const runOf = (status: number | null, stdout: string, stderr: string): Run => ({
  status,
  stdout,
  stderr,
  lines: stdout.split('\n').filter(Boolean),
})

/** A new repository, which is cheaper to copy than to have git make again. */
const emptyRepository = once(() => {
  const folder = fs.mkdtempSync(join(inject('runFolder'), 'empty-'))
  execFileSync('git', ['init', '-q', '-b', 'main', '--template=', folder], { env: CLEAN_VARIABLES })
  fs.mkdirSync(join(folder, '.git/hooks'))
  return folder
})

/** Make it inside a test: it is deleted when that ends. */
export class Scratch {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'agency-lint-test-')))

  /** Commits `files`, if there are any. */
  constructor(files?: FileContents, { git = true } = {}) {
    onTestFinished(() => fs.rmSync(this.root, { recursive: true, force: true }))
    if (git) fs.cpSync(emptyRepository(), this.root, { recursive: true })
    this.write(files ?? {})
    if (git && files) this.commit()
  }

  /** Another with the same files and history. */
  copy(): Scratch {
    const copy = new Scratch(undefined, { git: false })
    fs.cpSync(this.root, copy.root, { recursive: true, verbatimSymlinks: true })
    return copy
  }

  at(path: string): string {
    return join(this.root, path)
  }

  has(path: string): boolean {
    return fs.existsSync(this.at(path))
  }

  read(path: string): string {
    return fs.readFileSync(this.at(path), 'utf8')
  }

  /** `null` deletes a file or folder. */
  write(files: FileContents): void {
    for (const [path, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.at(path)), { recursive: true })
      if (content === null) fs.rmSync(this.at(path), { recursive: true, force: true })
      else fs.writeFileSync(this.at(path), content)
    }
  }

  replace(path: string, from: string | RegExp, to: string): void {
    this.write({ [path]: edited(this.read(path), from, to) })
  }

  git(...args: string[]): string {
    return execFileSync('git', args, {
      cwd: this.root,
      env: CLEAN_VARIABLES,
      encoding: 'utf8',
      stdio: 'pipe',
    })
  }

  commit(message = 'work'): void {
    this.git('add', '-A')
    this.git('commit', '-q', '--no-verify', '--allow-empty', '-m', message)
  }

  /** Runs the command from its source, in this process. */
  async run(
    args: readonly string[] = [],
    { cwd = '.', variables, input = '' }: RunOptions = {},
  ): Promise<Run> {
    let [stdout, stderr] = ['', '']
    const status = await main(args, {
      cwd: this.at(cwd),
      variables: { ...CLEAN_VARIABLES, ...variables },
      print: (output) => (stdout += Buffer.from(output).toString()),
      printError: (output) => (stderr += output),
      readInput: () => Promise.resolve(Buffer.from(input)),
      isTerminal: { stdout: false, stderr: false },
    })
    return runOf(status, stdout, stderr)
  }

  /** Runs the built command as a process of its own. */
  spawn(args: readonly string[] = [], { cwd = '.', variables, input }: RunOptions = {}): Run {
    const options = {
      cwd: this.at(cwd),
      env: { ...CLEAN_VARIABLES, ...variables },
      input,
      maxBuffer: Infinity,
    }
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options)
    return runOf(status, stdout.toString(), stderr.toString())
  }
}
