import { existsSync } from 'node:fs'
import { join } from 'node:path'

export const DOCS = 'docs/hooks.md in the agency-lint package shows how'

/** Tools that own git's hooks folder, and stop working if husky takes it away. */
const HOOK_MANAGERS = [
  {
    name: 'lefthook',
    mark: /lefthook/,
    files: ['lefthook', '.lefthook', '.config/lefthook'].flatMap((name) =>
      ['yml', 'yaml', 'toml', 'json'].map((type) => `${name}.${type}`),
    ),
  },
  { name: 'pre-commit', mark: /pre_commit|pre-commit\.com|\bprek\b/, files: ['.pre-commit-config.yaml'] },
]

interface HookManager {
  name: string
  /** Matches the hook scripts that it installs. */
  mark: RegExp
  /** Its config, from the top level. */
  file: string
}

export const hookManagersIn = (top: string): HookManager[] =>
  HOOK_MANAGERS.flatMap(({ name, mark, files }) =>
    files.filter((file) => existsSync(join(top, file))).map((file) => ({ name, mark, file })),
  )
