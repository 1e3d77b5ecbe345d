// The Assumptions Log in the readme of a task or research workspace.
import { findSection, type Context, type Entry, type Heading } from '@agency-lint/engine/rules'
import { workspacesOf } from './folders.ts'

export const LOG = 'Assumptions Log'

interface Readme {
  path: string
  readme: Entry
  /** The `task.md` beside it. */
  task: Entry | undefined
  /** Of the log, if it has one. */
  heading: Heading | undefined
}

export const readmesOf = ({ repo }: Pick<Context, 'repo'>): Readme[] =>
  [...repo.graph.nodes('task'), ...workspacesOf(repo)].flatMap((node) => {
    const [readme] = repo.entriesIn(`${node.path}/readme.md`)
    if (!readme) return []
    const [task] = repo.entriesIn(`${node.path}/task.md`)
    return { path: readme.path, readme, task, heading: findSection(readme.document.outline, LOG)?.heading }
  })

export const readmesWithLog = (context: Pick<Context, 'repo'>): Readme[] =>
  readmesOf(context).filter(({ heading }) => heading)

/** Whether the task was updated after its readme. */
export function isBehind({ readme, task }: Pick<Readme, 'readme' | 'task'>): boolean {
  const [own, tasks] = [readme.value('updated'), task?.value('updated')]
  return own !== undefined && tasks !== undefined && own < tasks
}

/** For examples. */
export const readmeWith = (body: string, updated = '2026-03-04'): Record<string, string> => ({
  'tasks/001-paint/readme.md': `---\nupdated: ${updated}\n---\n\n${body}\n`,
})
