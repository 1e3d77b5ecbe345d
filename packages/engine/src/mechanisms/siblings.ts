import { labelOf } from '../model/kind.ts'
import { mayRequire, requirementsOf, type InForce } from '../model/requirements.ts'
import { dirname, joinPath } from '../util/paths.ts'
import { howToSupply } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** The folder of a document, or a folder node, holds the files that its kind requires. */
export const siblings: Mechanism = {
  faults: ['sibling'],
  appliesTo: (kind) => mayRequire(kind, 'siblings') || kind.folders !== undefined,
  *find(kind, repo) {
    const seen = new Set<string>()
    for (const { path: own, folder: rule, main: entry } of repo.graph.nodes(kind.name)) {
      const folder = rule ? own : dirname(own)
      const parts: InForce[] = [{ siblings: rule?.siblings }, ...(entry ? requirementsOf(entry) : [])]
      for (const { siblings: files = [], because } of parts) {
        for (const file of files) {
          const path = joinPath(folder, file)
          if (repo.has(path) || seen.has(`${folder}\0${file}`)) continue
          seen.add(`${folder}\0${file}`)
          const whose = `every ${labelOf(kind)}${because ? ` whose ${because}` : ''}`
          const message = `${file} is missing, and ${whose} needs one; ${howToSupply(path, repo)}`
          yield { fault: 'sibling', path: folder, entry, key: file, message, subject: file }
        }
      }
    }
  },
}
