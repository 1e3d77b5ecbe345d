// What a plan's name and folder must be.
import {
  asNumber,
  basename,
  dirname,
  listOf,
  lookUp,
  type Entry,
  type Repository,
} from '@agency-lint/engine/rules'
import { layoutOf } from './layout.ts'
import { isArchived } from './records.ts'

const NAME = /^\d+-([a-z0-9]+(?:-[a-z0-9]+)*)-\d{6}-\d{4}(?:\d{2})?\.md$/

export function idInName({ path }: Entry): string | undefined {
  const digits = /^\d+(?=-)/.exec(basename(path))?.[0]
  return digits && asNumber(digits)
}

/** What is wrong with the plan's file name, if anything is. */
export function nameFault(plan: Entry, repo: Repository): string | undefined {
  const { planEndings } = layoutOf(repo)
  const slug = NAME.exec(basename(plan.path))?.[1]
  if (slug === undefined)
    return 'the name is not <workId>-<slug>-<YYMMDD>-<HHMM>.md, with a slug of lower-case words and hyphens; rename the file'
  if (planEndings.length > 0 && !planEndings.some((ending) => `-${slug}`.endsWith(`-${ending}`)))
    return `the slug is ${slug}; it must end in ${listOf(planEndings, 'or')}`
  const workId = plan.value('workId')
  return workId === undefined || asNumber(workId) === idInName(plan)
    ? undefined
    : `the name says item ${idInName(plan) ?? ''}, but workId is ${workId}; make them agree`
}

/** The folder that an archived plan belongs in, if it is in the other final state's. */
export function properFolder(plan: Entry, repo: Repository): string | undefined {
  const folder = lookUp(layoutOf(repo).planArchives, plan.state ?? '')
  return isArchived(plan, repo) && folder !== dirname(plan.path) ? folder : undefined
}
