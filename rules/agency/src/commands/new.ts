// `new task`, `prompt`, `research` and `skill`: a folder of files, and its entry in the readme above.
import { afterPlan, looseDocument } from '@agency-lint/edit'
import {
  addEntry,
  dirname,
  escapeMarkdown,
  isWithin,
  KEBAB_CASE,
  quote,
  resolveUrl,
  spanOf,
  UserError,
  visibleText,
  type Document,
  type Exists,
  type Plan,
  type Repository,
  type Span,
} from '@agency-lint/engine'
import { taskIndexEntry } from '@agency-lint/rules-linkage'
import { foldersOfSlug, isProvider, nextTaskNumber, taskNumberOf } from '../conventions/layout.ts'
import { TASK_FOLDERS } from '../kinds/places.ts'
import { render } from './render.ts'
import {
  promptScaffold,
  researchScaffold,
  skillScaffold,
  TASKS_INDEX,
  taskScaffold,
  type Basics,
  type NewPrompt,
  type NewResearch,
  type NewTask,
  type Scaffold,
} from './scaffolds.ts'

const MOST_WORDS = 6

export interface Creation extends Plan {
  folder: string
}

export function planTask(repo: Repository, task: NewTask, exists: Exists): Creation {
  const number = nextTaskNumber(repo)
  const folder = `tasks/${number}-${task.slug}`
  const entry = taskIndexEntry({ folder, summary: task.summary, status: 'open' })
  const creation = planFolder(repo, folder, task, taskScaffold(task, number), entry)
  const namesake = foldersOfSlug(repo, task.slug).find(taskNumberOf)
  if (namesake) throw new UserError(`${namesake} has that slug already; choose another`, 4)
  return unlessTaken(creation, exists)
}

export const planPrompt = (repo: Repository, prompt: NewPrompt, exists: Exists): Creation =>
  unlessTaken(planFolder(repo, `prompts/${prompt.slug}`, prompt, promptScaffold(prompt)), exists)

export function planResearch(repo: Repository, research: NewResearch, exists: Exists): Creation {
  const { slug, executesPrompt = slug } = research
  const creation = planFolder(repo, `research/${slug}`, research, researchScaffold(research))
  if (isProvider(creation.folder))
    throw new UserError(`${creation.folder} is for results from outside; choose another slug`)
  if (!repo.foldersIn('prompts').includes(`prompts/${executesPrompt}`))
    throw new UserError(
      `there is no prompts/${executesPrompt}/; start it with new prompt, or give --executes-prompt`,
      3,
    )
  return unlessTaken(creation, exists)
}

export const planSkill = (repo: Repository, skill: Basics, exists: Exists): Creation =>
  unlessTaken(planFolder(repo, `skills/${skill.slug}`, skill, skillScaffold(skill)), exists)

function unlessTaken(creation: Creation, exists: Exists): Creation {
  if (exists(creation.folder)) throw new UserError(`${creation.folder}/ exists; choose another slug`, 4)
  return creation
}

function planFolder(
  repo: Repository,
  folder: string,
  { slug, summary }: Basics,
  scaffold: Scaffold,
  entry = `[\`${slug}/\`](./${slug}/) — ${escapeMarkdown(summary)}`,
): Creation {
  if (!KEBAB_CASE.test(slug) || slug.split('-').length > MOST_WORDS)
    throw new UserError(
      `the slug ${quote(slug)} must be 1 to ${MOST_WORDS} words of lower-case letters and digits, joined by hyphens`,
    )
  const files = new Map<string, Uint8Array>(
    Object.entries(scaffold).map(([name, page]) => [`${folder}/${name}`, Buffer.from(render(repo, page))]),
  )
  const [main = ''] = files.keys()
  const [violation] = afterPlan(repo, { files })
    .entriesIn(main)
    .flatMap(({ violations }) => violations)
  if (violation) throw new UserError(violation.message)

  const index = indexAbove(repo, folder)
  if (index) files.set(index.path, index.spliced([addEntry(index, entryToFollow(index, folder), entry)]))
  return { folder, files }
}

/** The items of top-level lists that begin with a link to a folder directly beside the index, by that folder's name. */
function entriesOf({ path, tree }: Document): Span[] {
  const items = tree.children.flatMap((node) => (node.type === 'list' ? node.children : []))
  const links = items.flatMap(({ children: [first] }) =>
    first?.type === 'paragraph' ? first.children.slice(0, 1) : [],
  )
  return links.flatMap((link) => {
    const target = link.type === 'link' ? resolveUrl(path, link.url)?.path : undefined
    const name = visibleText(link).replace(/\/$/, '')
    const folder = `${dirname(path)}/${name}`
    const isSibling = !/\/|\.md$/.test(name) && !isProvider(folder)
    return isSibling && target !== undefined && isWithin(target, folder) ? spanOf(link) : []
  })
}

/** Tasks stand in the order of their numbers. Other indexes start with the general list, and go on to special groups. */
function entryToFollow(index: Document, folder: string): Span | undefined {
  const entries = entriesOf(index)
  const [first] = entries
  if (!first || taskNumberOf(folder) !== undefined) return entries.at(-1)
  const nextHeading = index.outline.headings.find(({ start }) => start > first.start)
  return entries.findLast(({ start }) => start < (nextHeading?.start ?? Infinity))
}

/** The first task brings its index with it, without which it would be an ERROR. */
function indexAbove(repo: Repository, folder: string): Document | undefined {
  const path = `${dirname(folder)}/readme.md`
  const isFirstTask = taskNumberOf(folder) !== undefined && repo.glob(`${TASK_FOLDERS}/task.md`).length === 0
  return isFirstTask && !repo.has(path)
    ? looseDocument(path, render(repo, TASKS_INDEX), repo.reader.parser)
    : repo.document(path)
}
