import type { Context, Document } from '@agency-lint/engine/rules'

export const README = 'README.md'

/** The `each` of a check on the root README. */
export const theReadme = ({ repo }: Pick<Context, 'repo'>): Document[] => repo.documents(README)

/** A file as each parent has it, if the change edits it and every version can be read. Otherwise none. */
export function earlierVersions(path: string, { repo }: Pick<Context, 'repo'>): Document[] {
  if (repo.changes.get(path) !== 'edited') return []
  const versions = repo.parents.flatMap((parent) => parent.document(path) ?? [])
  return [repo.document(path), ...versions].some((version) => version?.problem) ? [] : versions
}
