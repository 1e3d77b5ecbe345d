import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { insert, joinPath } from '@agency-lint/engine'
import type { Checkout } from '@agency-lint/sources'
import type { Plan } from './plan.ts'
import type { Site } from './site.ts'

/** In a repository of documents agency-lint is often the first package, and `git add -A` would commit all of them. */
export async function planGitignore(
  plan: Plan,
  { top, packageFolder }: Site,
  { git }: Checkout,
): Promise<void> {
  const folder = join(top, packageFolder, 'node_modules')
  if (!existsSync(folder)) return
  const [ignored, tracked] = await Promise.all([
    git.attempt('check-ignore', '--quiet', folder),
    git.attempt('--literal-pathspecs', 'ls-files', '--', folder),
  ])
  if (ignored.ok || tracked.stdout !== '') return
  plan.edit(joinPath(packageFolder, '.gitignore'), (text) =>
    text.split('\n').includes('node_modules')
      ? []
      : [insert(text.length, `${text === '' || text.endsWith('\n') ? '' : '\n'}node_modules\n`)],
  )
}
