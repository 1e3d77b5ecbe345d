// What the commands that read and change documents know of the agency layout.
import { basename, dirname, globMatcher, type Conventions } from '@agency-lint/engine'
import { EDGES } from '../kinds/governed.ts'
import { foldersOfSlug, numberedTask, shapeOfType } from './layout.ts'
import { whyKeepSlug, whyLocked } from './locks.ts'
import { regenerateBlock } from './records.ts'
import { shapeFaults } from './shapes.ts'

export const conventions: Conventions = {
  scope: ['tasks', 'prompts', 'research', 'skills', 'maintenance', 'tools', 'templates', 'decisions'],
  examples: ['templates'],
  edges: EDGES,
  pathKeys: ['task_affects_paths', 'skill_bundles_tools'],
  requiredKeys: ({ fields }, repo) => shapeOfType(repo, fields.text('type') ?? '')?.required,
  slugOf: ({ path }) => (basename(path) === 'SKILL.md' ? basename(dirname(path)) : undefined),
  folderKeys: ({ path }) => (globMatcher('skills/*/SKILL.md')(path) ? ['name'] : []),
  foldersOfSlug: (slug, repo) => foldersOfSlug(repo, slug),
  whyKeepSlug,
  whyLocked,
  shapeFaults,
  numberedAt: numberedTask,
  regenerate: regenerateBlock,
}
