import type { Entry } from '../model/entry.ts'
import { labelOf, type Kind, type Sibling } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { dirname, joinPath } from '../util/paths.ts'
import { howToSupply } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** The folder of a document, or a folder node, holds the files that its kind requires. */
export const siblings: Mechanism = {
  faults: ['sibling'],
  appliesTo: (kind) => kind.siblings !== undefined || kind.folders !== undefined,
  *find(kind, repo) {
    for (const [folder, { required, entry }] of foldersOf(kind, repo)) {
      for (const sibling of required) {
        const { file, when } = typeof sibling === 'string' ? { file: sibling, when: undefined } : sibling
        const path = joinPath(folder, file)
        if (repo.has(path) || (when && !entry?.meets(when))) continue
        const whose = `every ${labelOf(kind)}${when ? ` whose ${when.key} is ${entry?.value(when.key) ?? ''}` : ''}`
        const message = `${file} is missing, and ${whose} needs one; ${howToSupply(path, repo)}`
        yield { fault: 'sibling', path: folder, entry, key: file, message, subject: file }
      }
    }
  },
}

function foldersOf(
  kind: Kind,
  repo: Repository,
): Map<string, { required: readonly Sibling[]; entry: Entry | undefined }> {
  return new Map(
    repo.graph
      .nodes(kind.name)
      .map(({ path, folder, main }) => [
        folder ? path : dirname(path),
        { required: (folder ? folder.siblings : kind.siblings) ?? [], entry: main },
      ]),
  )
}
