import {
  defineCheck,
  fromRoot,
  quote,
  sectionsOf,
  wordsOfHeading,
  type Document,
  type Entry,
  type Heading,
  type Repository,
} from '@agency-lint/engine/rules'
import { earlierVersions, README, theReadme } from '../readme.ts'

const AFFECTS = 'task_affects_paths'

const headingsOf = ({ outline }: Document): Map<string, Heading> =>
  new Map(sectionsOf(outline).map(({ heading }) => [wordsOfHeading(heading.text), heading]))

/** A value that is unknown is reported where it stands, and might be the one that covers the change. */
function mayCover(task: Entry, { changes }: Repository): boolean {
  const isAtWork = changes.has(task.path) || [undefined, 'open', 'in_progress'].includes(task.state)
  return isAtWork && (!task.knows(AFFECTS) || task.values(AFFECTS).map(fromRoot).includes(README))
}

const WITH_CONTACTS = { [README]: '# Harbour\n\n## Contacts\n' }

export default defineCheck({
  code: 'README.R.13',
  name: 'readme/restructure',
  tier: 'advisory',
  docs: {
    summary: 'A second-level section of the README is added or removed only under a task.',
    details:
      `The task lists \`${README}\` in \`${AFFECTS}\`, and is open, in progress, or part of the same change. ` +
      'Moving or renumbering sections needs none.',
    example: {
      base: { [README]: '# Harbour\n' },
      failing: WITH_CONTACTS,
      passing: {
        ...WITH_CONTACTS,
        'tasks/001-contacts/task.md': `---\ntask_status: open\n${AFFECTS}: [${README}]\n---\n`,
      },
    },
  },
  each: theReadme,
  *judge(readme, context) {
    const { repo } = context
    const earlier = earlierVersions(README, context).map(headingsOf)
    if (earlier.length === 0 || repo.entries('task').some((task) => mayCover(task, repo))) return
    const now = headingsOf(readme)
    const advice = `do that under a task that lists ${README} in ${AFFECTS}`
    for (const [name, heading] of now) {
      if (!earlier.some((before) => before.has(name)))
        yield { message: `the change adds the section ${quote(heading.text)}; ${advice}`, at: heading }
    }
    for (const [name, heading] of earlier[0] ?? []) {
      if (!now.has(name) && earlier.every((before) => before.has(name)))
        yield { message: `the change removes the section ${quote(heading.text)}; ${advice}` }
    }
  },
})
