import {
  basename,
  defineCheck,
  defineQuery,
  dirname,
  findFences,
  joinPath,
  unique,
  type Context,
  type Document,
} from '@agency-lint/engine/rules'
import { agentDocuments, foldersWith, MANIFEST } from './find.ts'

/** Text after the key, or indented below it. The mark of a block scalar is no text. */
const DESCRIBED = /^description[ \t]*:(?:[ \t]*(?![|>][+-]?[ \t]*$|""[ \t]*$|''[ \t]*$)\S|.*\n\s*[ \t]\S)/m

/** By its lines, since subagents that work often have invalid YAML. */
const flaw = defineQuery('agents/subagent-flaw', ({ text }) => {
  const fences = findFences(text)
  if (!fences) return 'no frontmatter'
  return DESCRIBED.test(text.slice(fences.start, fences.end)) ? undefined : 'no description'
})

function subagents({ repo }: Pick<Context, 'repo'>): Document[] {
  const folders = [
    ...agentDocuments(repo)
      .map(({ path }) => dirname(path))
      .filter((folder) => `/${folder}`.endsWith('/.claude/agents')),
    ...foldersWith(repo, MANIFEST).map((plugin) => joinPath(plugin, 'agents')),
  ]
  const paths = unique(folders)
    .flatMap((folder) => repo.filesIn(folder))
    .filter((path) => /^(?!_|[Rr]ead[Mm]e\.).*\p{Ll}.*\.md$/u.test(basename(path)))
  return repo.documentsAt(paths)
}

export default defineCheck({
  code: 'AGENT.SUBAGENT',
  name: 'agents/subagent-described',
  tier: 'advisory',
  docs: {
    summary: 'A subagent has a `description` in its frontmatter.',
    details:
      'Claude Code chooses a subagent by it. Subagents are the `.md` files directly in `.claude/agents/` or in a plugin’s `agents/`, ' +
      'but for names without a lower-case letter, such as `NOTES.md`, a readme, and those that start with `_`. The frontmatter need not be valid YAML.',
    example: {
      failing: { '.claude/agents/purser.md': 'You count tickets.\n' },
      passing: {
        '.claude/agents/purser.md':
          '---\nname: purser\ndescription: Counts tickets.\n---\n\nYou count tickets.\n',
      },
    },
  },
  each: subagents,
  *judge(document) {
    const found = document.problem ? undefined : document.read(flaw)
    if (found === undefined) return
    const advice =
      found === 'no frontmatter' ? 'start it with a block that has name and description' : 'add one'
    yield {
      message: `the subagent has ${found}, so no agent can choose it; ${advice}`,
      subject: 'description',
    }
  },
})
