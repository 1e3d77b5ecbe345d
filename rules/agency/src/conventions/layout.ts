// Where the agency layout keeps things.
import { withNumber } from '@agency-lint/edit'
import {
  basename,
  dirname,
  globMatcher,
  lookUp,
  memoize,
  UserError,
  type Numbered,
  type Repository,
} from '@agency-lint/engine'
import { bareName } from '../kinds/defaults.ts'
import { ontologyOf, type Shape } from '../kinds/ontology.ts'
import { PROVIDERS, TASK_FOLDERS } from '../kinds/places.ts'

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

const ontology = memoize(ontologyOf)

/** What a `type` calls for, wherever the document lies. `undefined` if the ontology has no such type. */
export function shapeOfType(repo: Repository, type: string): Shape | undefined {
  const { coreKeys, shapes } = ontology(repo)
  return type === 'note' ? { required: coreKeys, optional: [], headings: [] } : lookUp<Shape>(shapes, type)
}

export function numberedTask(path: string, repo: Repository): Numbered | undefined {
  const folder = ['task.md', 'readme.md'].includes(basename(path)) ? dirname(path) : path
  const digits = taskNumberOf(folder)
  if (digits === undefined || !repo.hasFolder(folder)) return undefined
  const next = nextTaskNumber(repo)
  return {
    main: repo.document(`${folder}/task.md`),
    digits,
    next,
    moves: [withNumber(folder, 0, digits, next)],
    noun: 'task',
    idKeys: ['task_id'],
    kind: 'task',
    namesakes: repo
      .foldersIn(dirname(folder))
      .filter((other) => other !== folder && taskNumberOf(other) === digits),
  }
}
