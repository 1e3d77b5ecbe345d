import {
  basename,
  blanked,
  defineCheck,
  defineQuery,
  dirname,
  findFences,
  groupBy,
  joinPath,
  leavesRoot,
  lineEnd,
  quote,
  select,
  spanOf,
} from '@agency-lint/engine/rules'
import { currentDocuments, INSTRUCTIONS } from './find.ts'
import { exists, PLAIN_PATH, startsOf, withoutIgnored, type Mention } from './paths.ts'

const IMPORT = /(?<!\S)@(\S+\.md)[.,;:!?)\]"'*_]*(?!\S)/g
const NOT_OF_THE_REPOSITORY = /^\/|(?:^|\/)path\/to\//
const PLANNED = /\b(?:to be (?:added|created|written)|not yet|planned)\b/i

const imports = defineQuery('agents/imports', (content): Mention[] => {
  const { text, tree } = content
  const unread = select(tree, ['code', 'inlineCode', 'html']).filter(
    ({ type, value }) => type !== 'html' || value.includes('<!--'),
  )
  const isPlanned = (end: number): boolean => PLANNED.test(text.slice(end, lineEnd(text, end)))
  const body = findFences(text)?.blockEnd ?? 0
  return [...blanked(text, unread.map(spanOf), '`').matchAll(IMPORT)].flatMap(({ 1: written = '', index }) =>
    index >= body &&
    !isPlanned(index + 1 + written.length) &&
    PLAIN_PATH.test(written) &&
    !NOT_OF_THE_REPOSITORY.test(written)
      ? { written, at: content.spanAt(index, index + 1 + written.length) }
      : [],
  )
})

export default defineCheck({
  code: 'AGENT.IMPORT',
  name: 'agents/import-exists',
  tier: 'advisory',
  docs: {
    summary: 'The pages that `CLAUDE.md`, `AGENTS.md` or `GEMINI.md` imports with `@` exist.',
    details:
      'An agent skips a missing import without a word. Only relative paths that end in `.md` count, outside code and comments. ' +
      'They may start from the file’s folder or any above it. Paths that git ignores, or that leave the repository, are left alone, and so is one that its line marks as “planned” or “to be created”.',
    example: {
      given: { 'docs/crew.md': '# Crew\n' },
      failing: { 'CLAUDE.md': '@docs/staff.md\n' },
      passing: { 'CLAUDE.md': '@docs/crew.md\n' },
    },
  },
  each: ({ repo }) => currentDocuments(repo).filter(({ path }) => INSTRUCTIONS.includes(basename(path))),
  *judge({ path, document }, { repo }) {
    const targetsOf = ({ written }: Mention): string[] =>
      startsOf(path)
        .map((start) => joinPath(start, written))
        .filter((target) => !leavesRoot(target))
    const missing = document
      .read(imports)
      .filter(({ written }) => !leavesRoot(joinPath(dirname(path), written)))
      .filter((one) => !targetsOf(one).some((target) => exists(target, repo)))
    const byPath = groupBy(withoutIgnored(missing, repo, targetsOf), ({ written }) => joinPath(written))
    for (const [subject, [first]] of byPath) {
      const message = `the import ${quote(first?.written ?? subject)} leads to no file; correct the path, or add the file to git`
      yield { message, at: first?.at, subject }
    }
  },
})
