// The documentation registry, and the acceptance spec of each type of document.
import { Fields, fromRoot, joinPath, lookUp, type Entry, type Repository } from '@agency-lint/engine/rules'
import { placesOf, settings } from './settings.ts'

/** The kind of an entry of the registry. */
export const DOC = 'audit-doc'
/** The kind of a file of `specs/`. */
export const SPEC = 'audit-spec'

export const STATES = ['missing', 'draft', 'needs-work', 'accepted']

export interface RequiredSection {
  heading: string
  aliases: readonly string[]
  code: boolean
}

interface Spec {
  sections: readonly RequiredSection[]
  criteria: readonly string[]
}

const BUILT_IN: Readonly<Record<string, Spec>> = {
  readme: { sections: [{ heading: 'Quick start', aliases: [], code: true }], criteria: [] },
  'api-reference': { sections: [{ heading: 'Errors', aliases: [], code: false }], criteria: [] },
}

export const specPath = (type: string, repo: Repository): string =>
  joinPath(placesOf(repo).specs, `${type}.yaml`)

/** The sound parts of the spec of an entry's type. `undefined` if there is no such spec. */
export function specOf(entry: Entry, repo: Repository): Spec | undefined {
  const type = entry.value('type')
  if (type === undefined) return undefined
  const file = repo.entriesIn(specPath(type, repo)).find(({ kind }) => kind.name === SPEC)
  return file ? { sections: sectionsIn(file), criteria: file.values('criteria') } : lookUp(BUILT_IN, type)
}

function sectionsIn(spec: Entry): RequiredSection[] {
  const list = spec.fields.get('sections')?.value
  const isSound = (index: number): boolean =>
    !spec.violations.some(({ pointer }) => pointer[0] === 'sections' && pointer[1] === String(index))
  return (list?.type === 'list' ? list.items : [])
    .filter((_, index) => isSound(index))
    .map((item) => {
      const fields = new Fields(item)
      return {
        heading: fields.text('heading') ?? '',
        aliases: fields.list('aliases'),
        code: fields.text('code')?.toLowerCase() === 'true',
      }
    })
}

export function pathOf(entry: Entry): string | undefined {
  const path = entry.value('path')
  return path && fromRoot(path)
}

/** The files that ought to have an entry, and have none. Unknown, and so none, while an entry's path is. */
export function unlistedDocuments(repo: Repository): string[] {
  const listed = new Set(repo.entries(DOC).map(pathOf))
  if (listed.has(undefined)) return []
  return repo
    .glob(repo.optionsOf(settings).docs)
    .filter((path) => !listed.has(path) && !repo.policy.ignores(path))
}
