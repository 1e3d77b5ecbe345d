import { resolvePolicy, type PolicySources } from './config/policy.ts'
import { FileTree } from './files/file-tree.ts'
import type { Reader } from './files/reader.ts'
import { overlay, type FileContents, type Snapshot } from './files/snapshot.ts'
import { refuseTies } from './mechanisms/bids.ts'
import { Repository, type Circumstances, type Revisions } from './model/repository.ts'

export interface OpenOptions extends Revisions, Circumstances, PolicySources {
  reader: Reader
  /** Reads the files outside the repository that presets' settings name. Every revision gets the same ones. */
  readOutside?(paths: readonly string[]): FileContents
}

/** Reads the config from the snapshot itself, so that `--staged` judges by the config that is about to be committed. */
export async function openRepository(options: OpenOptions): Promise<Repository> {
  const { snapshot, parents = [], reader } = options
  const tree = new FileTree(snapshot, reader)
  const policy = await resolvePolicy(tree, options)
  const outside = [...policy.presets.values()].flatMap((preset) => preset.outside?.(policy.optionsOf) ?? [])
  const added = outside.length > 0 ? options.readOutside?.(outside) : undefined
  const complete = (revision: Snapshot): Snapshot => (added ? overlay(revision, added) : revision)
  const repo = new Repository(
    { snapshot: complete(snapshot), parents: parents.map(complete) },
    reader,
    policy,
    options,
    tree,
  )
  // This also declares the kinds, so that every command refuses a config that names an unknown one.
  refuseTies(repo)
  return repo
}
