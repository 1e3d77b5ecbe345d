import {
  ALL_FAULTS,
  basename,
  defineQuery,
  dirname,
  fromPlain,
  select,
  spanOf,
  unique,
  visibleText,
  type CachedQuery,
  type Kind,
  type ParsedEntry,
} from '@agency-lint/engine/rules'
import type { Nodes, Root } from 'mdast'
import { specFiles } from './find.ts'

/** Longer runs of digits are timestamps, and those that open a date are years. */
const NUMBER = /^(?!\d{4}-\d\d-\d\d(?!\d))(\d{3,5})-/

const FEATURE: Kind = {
  name: 'spec-feature',
  label: 'feature',
  files: (repo) => specFiles(repo).features,
  read({ path }) {
    const number = NUMBER.exec(basename(dirname(path)))?.[1]
    return number === undefined ? [] : [{ value: fromPlain({ number }) }]
  },
  id: 'number',
  normalise: (number) => String(Number(number)),
  scope: ({ path }) => dirname(dirname(dirname(path))),
  unreported: [ALL_FAULTS],
}

/** From the source of an item, since a parser takes only a blank and an `x` for a box. */
const FIRST_WORD = /^(?:[-*+]|\d+[.)])\s+\[.\]\\?\*?[ \t]+(\S+)/u

/** Where the work is laid out in phases, the other sections only speak of it, as a review's list of what is left does. */
function planIn(tree: Root): Nodes[] {
  let isPhase = false
  const phases = tree.children.filter((block) => {
    if (block.type === 'heading' && block.depth <= 2)
      isPhase = block.depth === 2 && /^\P{L}*Phase\b/iu.test(visibleText(block))
    return isPhase
  })
  return phases.length > 0 ? phases : tree.children
}

const tasksWith = (tool: string, id: RegExp): CachedQuery<ParsedEntry[]> =>
  defineQuery(`specs/${tool}-tasks`, ({ tree, text }) =>
    select(planIn(tree), 'listItem').flatMap((item) => {
      const at = spanOf(item)
      const word = FIRST_WORD.exec(text.slice(at.start, at.end).trimStart())?.[1] ?? ''
      const written = word.replace(/\*\*|__/g, '').replace(/[:.]$/, '')
      return id.test(written) ? { value: fromPlain({ id: written }, at) } : []
    }),
  )

const SPEC_KIT_TASKS = tasksWith('spec-kit', /^T\d{3,}[A-Za-z]?$/)
const KIRO_TASKS = tasksWith('kiro', /^\d+(?:\.\d+)*$/)

const TASK: Kind = {
  name: 'spec-task',
  label: 'task',
  files(repo) {
    const { features, kiroTasks } = specFiles(repo)
    const lists = features.flatMap(({ path }) => repo.document(`${dirname(path)}/tasks.md`) ?? [])
    return unique([...lists, ...kiroTasks])
  },
  read: (document, repo) =>
    document.read(specFiles(repo).kiroTasks.includes(document) ? KIRO_TASKS : SPEC_KIT_TASKS),
  id: 'id',
  scope: ({ path }) => path,
  unreported: [ALL_FAULTS],
}

export const KINDS = [FEATURE, TASK]
