// Which files are governed, and as what.
import { defineQuery, groupBy, memoize, type Document, type Repository } from '@agency-lint/engine/rules'

export const KIND_NAMES = ['task', 'prompt', 'research', 'skill', 'spec', 'index', 'readme'] as const
export type KindName = (typeof KIND_NAMES)[number]

export const TASK_FOLDERS = 'tasks/[0-9][0-9][0-9]-?*'
/** These hold results from outside, and are no workspaces. */
export const PROVIDERS = 'research/{gemini,gpt,human,other}'

/** The first row that matches counts. A document is of the first kind, unless its `type` names another of the row. */
const PLACES: readonly { files: readonly string[]; kinds: readonly [KindName, ...KindName[]] }[] = [
  { files: [`${TASK_FOLDERS}/task.md`], kinds: ['task'] },
  { files: ['prompts/*/prompt.md'], kinds: ['prompt'] },
  { files: ['skills/*/SKILL.md'], kinds: ['skill'] },
  { files: ['research/*/output/SPEC.md', `${PROVIDERS}/*/output/SPEC.md`], kinds: ['research', 'spec'] },
  { files: [`${PROVIDERS}/*/result.md`], kinds: ['research'] },
  { files: ['research/*/readme.md', `!${PROVIDERS}/readme.md`], kinds: ['research', 'index', 'readme'] },
  { files: ['research/*/**/readme.md'], kinds: ['index', 'readme', 'research'] },
  { files: ['tasks/**/readme.md', 'prompts/**/readme.md'], kinds: ['index', 'readme'] },
  {
    files: ['{research,skills,decisions,maintenance,tools,templates}/readme.md'],
    kinds: ['index', 'readme'],
  },
]

/** A folder whose name starts with a dot belongs to some tool. */
const isVisible = ({ path }: Document): boolean => !path.includes('/.')

/** Every run asks this of most documents, and it is quicker to load than all of their frontmatter. */
const TYPE = defineQuery('agency/type', ({ fields }) => fields.text('type'))

const governed = memoize((repo: Repository) => {
  const kindOf = new Map<Document, KindName>()
  for (const { files, kinds } of PLACES) {
    for (const document of repo.documents(files).filter(isVisible)) {
      if (kindOf.has(document)) continue
      kindOf.set(document, kinds.find((kind) => kinds.length > 1 && kind === document.read(TYPE)) ?? kinds[0])
    }
  }
  return groupBy(kindOf.keys(), (document) => kindOf.get(document))
})

export const documentsOfKind = (repo: Repository, kind: KindName): readonly Document[] =>
  governed(repo).get(kind) ?? []
