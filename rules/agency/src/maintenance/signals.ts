// The evidence on whether an old task still describes work that is wanted.
import {
  defineQuery,
  findSection,
  fromRoot,
  groupBy,
  isWithin,
  linkedPath,
  memoize,
  sectionIn,
  select,
  spanOf,
  unique,
  type Entry,
  type Link,
  type Repository,
} from '@agency-lint/engine/rules'
import { rootSpecsOf, settings } from './settings.ts'

export interface Signals {
  /** The share of Todo boxes that are ticked; 0 with none. */
  ticked: number
  pathsExist: boolean
  /** The links of the plan that lead nowhere, or to something retired. */
  deadLinks: Link[]
  isEndorsed: boolean
  successors: string[]
}

/** GFM knows `[ ]` and `[x]` only, but people also write `[~]` and `[-]` for what is not done. */
const BOX = /^\[(.)\] /u

const tickedShare = defineQuery('maintenance/ticked', ({ tree, text }) => {
  const boxes = select(sectionIn(tree, 'Todo')?.blocks ?? [], 'listItem').flatMap(
    ({ checked, children: [first] }) => {
      const start = first && spanOf(first).start
      const mark = start === undefined ? undefined : BOX.exec(text.slice(start, start + 5))?.[1]
      return checked ?? (mark === undefined ? [] : mark.toLowerCase() === 'x')
    },
  )
  return boxes.length === 0 ? 0 : boxes.filter(Boolean).length / boxes.length
})

const exists = (repo: Repository, path: string): boolean => repo.has(path) || repo.isOpaque(path)

function deadLinksOf({ path, document: { outline } }: Entry, repo: Repository): Link[] {
  const plan = findSection(outline, 'Plan')
  const retired = repo.optionsOf(settings).retiredFolders.map(fromRoot)
  const isLive = (target: string | undefined): boolean =>
    target !== undefined && exists(repo, target) && !retired.some((folder) => isWithin(target, folder))
  return outline.links
    .filter(
      ({ type, start }) => type !== 'definition' && plan && start >= plan.heading.end && start < plan.end,
    )
    .filter(({ url }) => !isLive(linkedPath(repo, path, url)))
}

function isEndorsed({ fields }: Entry, repo: Repository): boolean {
  const names = [...fields.list('slug'), ...fields.list('task_affects_paths')]
  const mentionsOne = defineQuery(`maintenance/mentions.${JSON.stringify(names)}`, ({ text }) =>
    names.some((name) => text.includes(name)),
  )
  // What an unreadable spec says is unknown, and so no ground for giving a task up.
  return rootSpecsOf(repo).some((spec) => spec.problem ?? spec.read(mentionsOne))
}

/** Not the graph's edges: `002-old-name` names task 002 here, whatever its folder is called now. */
const supersessionsIn = memoize((repo: Repository) => {
  const claims = repo
    .entries('task')
    .flatMap((task) => task.fields.list('task_supersedes').map((name) => ({ task, name })))
  return {
    byName: groupBy(claims, ({ name }) => name),
    byId: groupBy(claims, ({ name }) => name.split('-', 1)[0]),
  }
})

export const idOf = ({ fields, path }: Entry): string => fields.text('task_id') ?? /\d+/.exec(path)?.[0] ?? ''

function successorsOf(task: Entry, repo: Repository): string[] {
  const named = task.fields.list('task_superseded_by')
  if (named.length > 0) return named
  const { byId, byName } = supersessionsIn(repo)
  const claims = [...(byId.get(idOf(task)) ?? []), ...(byName.get(task.fields.text('slug') ?? '') ?? [])]
  return claims.map((claim) => idOf(claim.task)).filter((id) => id !== idOf(task))
}

export function signalsOf(task: Entry, repo: Repository): Signals {
  const paths = task.fields.list('task_affects_paths')
  return {
    ticked: task.document.read(tickedShare),
    pathsExist: paths.length > 0 && paths.every((path) => exists(repo, fromRoot(path))),
    deadLinks: deadLinksOf(task, repo),
    isEndorsed: isEndorsed(task, repo),
    successors: unique(successorsOf(task, repo)),
  }
}
