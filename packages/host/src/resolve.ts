import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { attempt } from '@agency-lint/engine'
import { moduleResolve } from 'import-meta-resolve'

/** As an `import` in `folder` would find it, and failing that a `require`, which also adds an extension. */
export function resolveFrom(folder: string, name: string): string | undefined {
  const from = pathToFileURL(join(folder, 'package.json'))
  return (
    attempt(() => fileURLToPath(moduleResolve(name, from, new Set(['node', 'import'])))) ??
    attempt(() => createRequire(from).resolve(name))
  )
}
