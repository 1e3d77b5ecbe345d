import {
  agentFileAt,
  defineCheck,
  dirname,
  groupBy,
  joinPath,
  quote,
  type Context,
  type Document,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { currentDocuments } from './find.ts'
import { goneFrom, type Gone } from './gone.ts'
import { renamedTo, respelt, splicesFor } from './repoint.ts'

const isSkillsToReport = (file: string, gone: Gone, { findingsOf }: Context): boolean =>
  file.endsWith('/SKILL.md') &&
  findingsOf(({ code }) => code === 'SKILL.FILE').some(
    ({ path, subject }) =>
      path === file &&
      typeof subject === 'string' &&
      (subject === joinPath(gone.written) || joinPath(dirname(file), subject) === gone.path),
  )

function problemOf(first: Gone, all: readonly Gone[], document: Document, repo: Repository): Problem {
  const place = { at: first.at, subject: first.path }
  const target = renamedTo(first.path, repo)
  if (target === undefined)
    return {
      ...place,
      message: `${quote(first.written)} no longer exists; correct the path, or drop the mention`,
    }
  const edits = all.flatMap((gone) => {
    const path = respelt(gone, target, repo)
    return path === undefined ? [] : { gone, path }
  })
  const fix = {
    title: `write ${target}`,
    splices: () => edits.flatMap(({ gone, path }) => splicesFor(gone, path, document)),
  }
  const message = `${quote(first.written)} is now ${quote(target)}; write the new path`
  return { ...place, message, fix: edits.length > 0 ? fix : [] }
}

export default defineCheck({
  code: 'AGENT.PATH',
  name: 'agents/path-gone',
  tier: 'advisory',
  docs: {
    summary: 'An agent’s file names no path that has been deleted or renamed.',
    details:
      'A path counts where it has a `/` and stands in a code span or a shell fence, in an `mdc:` link, or in a drawn tree. ' +
      'It is reported only if the base revision or git’s history shows that it was once there, so outputs and examples are left alone. ' +
      'So are paths that git ignores, and code spans in a line, sentence or column with a word such as “example”, “if” or “removed”. ' +
      'A line that was written or reworded after the path went counts only if it sends the reader there, as “See …” does.',
    fix: 'Where the judged change renamed the path, writes the new one.',
    example: {
      given: { 'AGENTS.md': 'Fares are worked out in `src/fares.ts`.\n' },
      base: { 'src/fares.ts': 'export const adult = 4\n' },
      failing: { 'src/fares.ts': null },
      passing: { 'src/fares.ts': null, 'AGENTS.md': 'Every crossing is free.\n' },
    },
  },
  isAffected: ({ changes }) => [...changes].some(([path, type]) => type === 'deleted' || agentFileAt(path)),
  each: ({ repo }) => currentDocuments(repo),
  *judge(file, context) {
    const gone = goneFrom(file, context.repo).sort((a, b) => a.at.start - b.at.start)
    for (const all of groupBy(gone, ({ path }) => path).values()) {
      const [first] = all
      if (first && !all.some((one) => isSkillsToReport(file.path, one, context)))
        yield problemOf(first, all, file.document, context.repo)
    }
  },
})
