// Finds skills, from paths alone where it can, and so cheaply enough to decide whether the preset is on.
import {
  basename,
  defineQuery,
  dirname,
  findFences,
  groupBy,
  isForeignFolder,
  selfAndAncestors,
  type Document,
  type FileTree,
} from '@agency-lint/engine/rules'

export const SKILL_FILE = 'SKILL.md'

/** By its lines, because a skill with invalid YAML has to be found too. */
const introducesItself = defineQuery('skills/introduces-itself', ({ text }) => {
  const fences = findFences(text)
  return fences !== undefined && /^(name|description) *:/m.test(text.slice(fences.start, fences.end))
})

/** The file of each skill. In the agency layout the root's `skills/` is spoken for. */
export function findSkills(tree: FileTree, isAgency: boolean): Document[] {
  const files = tree.paths
    .filter((path) => /(^|\/)skill\.md$/i.test(path) && !(isAgency && path.startsWith('skills/')))
    .flatMap((path) => tree.document(path) ?? [])
  const candidates = [...groupBy(files, ({ path }) => dirname(path)).values()].flatMap(
    (spellings) => spellings.find(({ path }) => basename(path) === SKILL_FILE) ?? spellings.slice(0, 1),
  )
  const skills = candidates.filter(isSkill)
  const folders = new Set(skills.map(({ path }) => dirname(path)))
  return skills.filter(
    ({ path }) => !selfAndAncestors(dirname(dirname(path))).some((above) => folders.has(above)),
  )
}

function isSkill(document: Document): boolean {
  const folder = dirname(document.path)
  if (isForeignFolder(folder)) return false
  return (
    /(^|\/)skills?\//.test(folder) ||
    (basename(document.path) === SKILL_FILE && document.read(introducesItself))
  )
}
