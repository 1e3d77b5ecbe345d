import { readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

export const PROJECT_ROOT = fileURLToPath(new URL('../../..', import.meta.url))

/** The files of a folder in fixtures/. `harbour` is an agency repository without a finding. */
export function fixture(name: string): Record<string, string> {
  const root = join(PROJECT_ROOT, 'fixtures', name)
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map((file) => join(file.parentPath, file.name))
  return Object.fromEntries(
    paths.map((path) => [relative(root, path).split(sep).join('/'), readFileSync(path, 'utf8')]),
  )
}

/** Replaces the first match, and throws where there is none, so that a test cannot pass by editing nothing. */
export function edited(text: string | undefined, from: string | RegExp, to: string): string {
  const result = text?.replace(from, to)
  if (result === undefined || result === text) throw new Error(`the edit changes nothing: ${String(from)}`)
  return result
}
