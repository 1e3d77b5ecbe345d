// Finds skills, from paths alone where it can, and so cheaply enough to decide whether the preset is on.
import {
  basename,
  defineReading,
  dirname,
  findFences,
  groupBy,
  lineage,
  type Document,
  type FileTree,
} from '@agency-lint/engine/rules'

export const SKILL_FILE = 'SKILL.md'

const FOREIGN_FOLDER =
  /^(node_modules|vendor|third_party|fixtures|__fixtures__|testdata|tests?|__tests__|.*-tests|templates?)$/

/** By its lines, because a skill with invalid YAML has to be found too. */
const introducesItself = defineReading('skills/introduces-itself', ({ text }) => {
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
  return skills.filter(({ path }) => !lineage(dirname(dirname(path))).some((above) => folders.has(above)))
}

function isSkill(document: Document): boolean {
  const steps = dirname(document.path).split('/')
  const collection = steps.slice(0, -1).findIndex((step) => step === 'skills' || step === 'skill')
  if ((collection === -1 ? steps : steps.slice(0, collection)).some((step) => FOREIGN_FOLDER.test(step)))
    return false
  return collection !== -1 || (basename(document.path) === SKILL_FILE && document.read(introducesItself))
}
