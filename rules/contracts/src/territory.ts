import { isDataFile, type Repository, type Territory } from '@agency-lint/engine/rules'
import { contractsOf, folderOf, registryPath } from './contracts.ts'
import { noticesFolder } from './notices.ts'
import { schemaFiles } from './schemas.ts'

export function territory(repo: Repository): Territory {
  const [registry, notices] = [registryPath(repo), noticesFolder(repo)]
  // A JSON file that no contract uses is a finding.
  const beside = repo.filesIn(folderOf(repo)).filter((path) => isDataFile(path) && !path.endsWith('.json'))
  const schemas = beside.length > 1 ? contractsOf(repo).map(({ schema }) => schemaFiles(repo, schema)) : []
  return {
    places: [registry, `${notices}/*.md`],
    known: [
      ...(repo.hasFile(registry) ? [registry] : []),
      ...repo.filesIn(notices).filter((path) => path.endsWith('.md')),
      ...schemas.flatMap((files) => files ?? []),
    ],
    nearby: [...beside, ...repo.filesUnder(notices)],
  }
}
