// Finds each tool's files, from paths alone, and so cheaply enough to decide whether the preset is on.
import {
  dirname,
  isForeignToTools,
  joinPath,
  memoize,
  selfAndAncestors,
  type Document,
  type FileTree,
} from '@agency-lint/engine/rules'

const FEATURE = /(?:^|\/)specs\/\d+-[^/]+\/spec\.md$/
const KIRO_TASKS = /(?:^|\/)\.kiro\/specs\/.+\/tasks\.md$/
const OPEN_SPEC =
  /^(?<root>(?:.*?\/)??openspec)\/(?:changes\/(?!archive\/)(?<change>[^/]+)\/)?specs\/(?<capability>.+)\/spec\.md$/

/** A main spec of OpenSpec, or a change's delta to one. */
export interface OpenSpec {
  path: string
  document: Document
  /** The path of the main spec, which need not exist. */
  main: string
  change: string | undefined
}

export const specFiles = memoize((tree: FileTree) => {
  const documents = tree.paths
    .filter(
      (path) => (path.endsWith('/spec.md') || path.endsWith('/tasks.md')) && !isForeignToTools(dirname(path)),
    )
    .flatMap((path) => tree.document(path) ?? [])
  const hasSpecKit = (folder: string): boolean =>
    [...selfAndAncestors(folder), '.'].some((above) => tree.has(joinPath(above, '.specify')))
  return {
    /** The `spec.md` of each of spec-kit's. */
    features: documents.filter(
      ({ path }) =>
        FEATURE.test(path) && !/(^|\/)openspec\//.test(path) && hasSpecKit(dirname(dirname(dirname(path)))),
    ),
    kiroTasks: documents.filter(({ path }) => KIRO_TASKS.test(path)),
    openSpecs: documents.flatMap((document): OpenSpec[] => {
      const { root, change, capability } = OPEN_SPEC.exec(document.path)?.groups ?? {}
      if (root === undefined || capability === undefined) return []
      return [{ path: document.path, document, main: `${root}/specs/${capability}/spec.md`, change }]
    }),
  }
})

export const specPaths = (tree: FileTree): string[] =>
  Object.values(specFiles(tree)).flatMap((files) => files.map(({ path }) => path))
