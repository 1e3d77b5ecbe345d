import { defineCheck, defineQuery, listOf, partOf, select, unique } from '@agency-lint/engine/rules'
import { README, theReadme } from '../readme.ts'

const AGENTS = 'AGENTS.md'
const SECTION = 'Closing Run Procedure'

/** A command may have arguments. A path has a further slash, or an extension. */
const commands = defineQuery('readme/closing-commands', ({ tree }) =>
  unique(
    select(partOf(tree, SECTION)?.blocks ?? [], 'inlineCode').flatMap(
      ({ value }) => /^\/[a-z][\w:-]*(?=\s|$)/i.exec(value.trim())?.[0] ?? [],
    ),
  ),
)

const closingWith = (command: string): string => `## ${SECTION}\n\nEnd with \`${command}\`.\n`

export default defineCheck({
  code: 'README.R.9',
  name: 'readme/closing-run',
  tier: 'advisory',
  docs: {
    summary: 'A change to the slash commands that close a run also changes the README.',
    details: `They are those in code spans under ${SECTION} in \`${AGENTS}\`, sub-sections included.`,
    example: {
      base: { [AGENTS]: closingWith('/publish'), [README]: 'A run ends with `/publish`.\n' },
      failing: { [AGENTS]: closingWith('/review') },
      passing: { [AGENTS]: closingWith('/review'), [README]: 'A run ends with `/review`.\n' },
    },
  },
  each: theReadme,
  *judge(_readme, { repo }) {
    const { base, changes } = repo
    if (!base || !changes.has(AGENTS) || changes.has(README)) return
    const versions = [base.document(AGENTS), repo.document(AGENTS)]
    if (versions.some((version) => version?.problem)) return
    const isFolder = (command: string): boolean =>
      [base, repo].some((tree) => tree.hasFolder(command.slice(1)))
    const [before = [], now = []] = versions.map((version) =>
      version?.read(commands).filter((one) => !isFolder(one)),
    )
    const clause = (verb: string, these: string[], others: string[]): string[] => {
      const differing = these.filter((command) => !others.includes(command))
      return differing.length > 0 ? [`${verb} ${listOf(differing)}`] : []
    }
    const clauses = [...clause('gains', now, before), ...clause('loses', before, now)]
    if (clauses.length > 0)
      yield {
        message: `the ${SECTION} in ${AGENTS} ${clauses.join(', and ')}; say so here in the same change`,
      }
  },
})
