// Vitest's global setup: one temporary folder that the workers of a run share.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    runFolder: string
  }
}

export function setup(project: TestProject): () => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'agency-lint-run-')))
  project.provide('runFolder', folder)
  return () => rmSync(folder, { recursive: true, force: true })
}
