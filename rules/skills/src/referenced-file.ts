import {
  basename,
  defineCheck,
  dirname,
  groupBy,
  joinPath,
  leavesRoot,
  quote,
  selfAndAncestors,
  unique,
  type Repository,
} from '@agency-lint/engine/rules'
import { skill } from './examples.ts'
import { references, type Reference } from './references.ts'
import { readableSkills, SKILL_KIND } from './skills.ts'

function isMissing({ path, words, listedWith }: Reference, folder: string, repo: Repository): boolean {
  const isIn = (start: string): boolean => {
    const target = joinPath(start, path)
    return leavesRoot(target) || repo.has(target) || repo.isOpaque(target)
  }
  if (!words) return !isIn(folder)
  if ([...selfAndAncestors(folder), '.'].some(isIn)) return false
  // One file of the list that the skill has would show that the list is of its own.
  if (listedWith?.every((other) => !repo.has(joinPath(folder, other)))) return false
  const skills = repo.entries(SKILL_KIND).map((other) => dirname(other.path))
  if (skills.some((other) => words.includes(basename(other)) && isIn(other))) return false
  if (!path.startsWith('scripts/')) return true
  // Without scripts of its own a skill means the project's, which may lie in any of its packages.
  const isOfProject = (file: string): boolean =>
    file.endsWith(`/${path}`) && !skills.includes(file.slice(0, -path.length - 1))
  return repo.hasFolder(joinPath(folder, 'scripts')) && !repo.paths.some(isOfProject)
}

/** Several links up into one folder that is nowhere above the skill belong to a page that the skill is to write. */
function withoutSamples(missing: Reference[], skill: string, repo: Repository): Reference[] {
  const byFolder = groupBy(missing, ({ path }) => /^(?:\.\.\/)+([^/.][^/]*)\//.exec(path)?.[1] ?? '')
  const starts = [...selfAndAncestors(dirname(skill)), '.']
  return [...byFolder].flatMap(([folder, links]) => {
    const isSeveral = folder !== '' && unique(links.map(({ path }) => path)).length > 1
    return isSeveral && !starts.some((start) => repo.has(joinPath(start, folder))) ? [] : links
  })
}

/** What git ignores is built or fetched on each machine, unless the rule covers the skill itself. */
function withoutIgnored(missing: Reference[], skill: string, repo: Repository): Reference[] {
  const targetOf = ({ path }: Reference): string => joinPath(dirname(skill), path)
  const ignored = new Set(repo.ignoredAmong([skill, ...missing.map(targetOf)]))
  return ignored.has(skill) ? missing : missing.filter((one) => !ignored.has(targetOf(one)))
}

/** A lone file where no client looks for skills is a source, which a build packs with the files that it names. */
const isUnpacked = (folder: string, repo: Repository): boolean =>
  folder !== '.' && !/(?:^|\/)skills?\//.test(folder) && repo.filesUnder(folder).length === 1

export default defineCheck({
  code: 'SKILL.FILE',
  name: 'skills/referenced-file',
  tier: 'advisory',
  docs: {
    summary: 'The files that a skill refers to exist.',
    details:
      'In a skill’s file this takes the place of `linkage/broken-link`. Links and images are resolved from the skill’s folder, ' +
      'which `{baseDir}/` and `${CLAUDE_SKILL_DIR}/` also mean. URLs, placeholders, bare words, and paths that start with `/` or `~`, leave the repository or are ignored by git are left alone. ' +
      'So are several links up into one folder that is nowhere above the skill, and a `SKILL.md` that is alone in its folder, outside any folder of skills.\n\n' +
      'A code span counts when it is exactly a path `references/….ext`, or a script under `scripts/` in a skill that has that folder. ' +
      'It may also resolve from any folder above the skill, or from another skill that the text around it names, and a script from any folder that is no skill. ' +
      'It is left alone where that text says “example”, “e.g.” or “if present”, and in a list that is introduced with one of these, “create” or “generate”. Code blocks are not read.\n\n' +
      'A code span may name another’s file if its heading says “example”, or if the skill speaks of a `SKILL.md`. ' +
      'It then counts only if the skill has one of the section’s files, or the text sends the reader there with a word such as “see” or “run”.',
    example: {
      given: { 'skills/count-seats/references/decks.md': '# Decks\n' },
      failing: skill(undefined, 'Read `references/deck-plans.md` first.'),
      passing: skill(undefined, 'Read `references/decks.md` first.'),
    },
  },
  each: readableSkills,
  *judge({ path, document }, { repo }) {
    const missing = document.read(references).filter((one) => isMissing(one, dirname(path), repo))
    if (missing.length === 0 || isUnpacked(dirname(path), repo)) return
    const own = withoutIgnored(withoutSamples(missing, path, repo), path, repo)
    for (const [subject, [first]] of groupBy(own, (one) => joinPath(one.path))) {
      yield {
        message: `the skill refers to ${quote(first?.path ?? subject)}, which does not exist; correct the path, or add the file to git`,
        at: first?.at,
        subject,
      }
    }
  },
})
