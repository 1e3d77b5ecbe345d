import { dirname, isForeignToTools, type Document, type FileTree } from '@agency-lint/engine/rules'

const CONFIG = /(?:^|\/)\.?backlog\/config\.ya?ml$/

/** The config of each board. Where there are both, `config.yml` is the one that counts. */
export const boardConfigs = (tree: FileTree): Document[] =>
  tree.paths
    .filter((path) => CONFIG.test(path) && !isForeignToTools(dirname(path)))
    .filter((path) => path.endsWith('.yml') || !tree.hasFile(path.replace(/yaml$/, 'yml')))
    .flatMap((path) => tree.document(path) ?? [])
