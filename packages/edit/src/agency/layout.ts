// Where the agency layout keeps things.
import { basename, globMatcher, lookUp, memoize, UserError, type Repository } from '@agency-lint/engine'
import { bareName } from '@agency-lint/presets/agency/defaults'
import { ontologyOf, type Shape } from '@agency-lint/presets/agency/ontology'
import { PROVIDERS, TASK_FOLDERS } from '@agency-lint/presets/agency/places'

/** What `query`, `rename` and `graph` read unless they are given a scope. */
export const SCOPE_FOLDERS = [
  'tasks',
  'prompts',
  'research',
  'skills',
  'maintenance',
  'tools',
  'templates',
  'decisions',
]

/** The keys whose items are paths from the root, and follow a move. */
export const PATH_KEYS = ['task_affects_paths', 'skill_bundles_tools']

const SLUG_FOLDERS = [TASK_FOLDERS, '{prompts,skills,research}/*', `${PROVIDERS}/*`, `!${PROVIDERS}`]

/** The folders that are named after `slug`. */
export const foldersOfSlug = (repo: Repository, slug: string): string[] =>
  repo.globFolders(SLUG_FOLDERS).filter((folder) => bareName(folder) === slug)

export const isProvider = (folder: string): boolean => globMatcher(PROVIDERS)(folder)

/** The three digits of a task folder. */
export const taskNumberOf = (folder: string): string | undefined =>
  globMatcher(TASK_FOLDERS)(folder) ? basename(folder).slice(0, 3) : undefined

/** The highest number plus one. */
export function nextTaskNumber(repo: Repository): string {
  const numbers = repo.globFolders(TASK_FOLDERS).map((folder) => Number(taskNumberOf(folder)))
  const next = Math.max(-1, ...numbers) + 1
  if (next > 999) throw new UserError('task 999 exists, and a task folder has only three digits', 4)
  return String(next).padStart(3, '0')
}

/** A brief is the request as it was made. It may be edited by hand, but never in passing. */
export const isBrief = (path: string): boolean => globMatcher('prompts/*/brief.md')(path)

export const isSkill = (path: string): boolean => globMatcher('skills/*/SKILL.md')(path)

const ontology = memoize(ontologyOf)

/** What a `type` calls for, wherever the document lies. `undefined` if the ontology has no such type. */
export function shapeOfType(repo: Repository, type: string): Shape | undefined {
  const { coreKeys, shapes } = ontology(repo)
  return type === 'note' ? { required: coreKeys, optional: [], headings: [] } : lookUp<Shape>(shapes, type)
}
