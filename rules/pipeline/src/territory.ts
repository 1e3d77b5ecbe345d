import { isDataFile, joinPath, type Repository, type Territory } from '@agency-lint/engine/rules'
import { documentsIn, FILE_NAMES, folderOf, runFolders, type FileKind } from './runs.ts'

const FILE_KINDS = [...Object.keys(FILE_NAMES), 'review'] as FileKind[]

export function territory(repo: Repository): Territory {
  const [folder, runs] = [folderOf(repo), runFolders(repo)]
  const names = [...Object.values(FILE_NAMES), 'reviews/CR-NNN.json']
  return {
    places: [joinPath(folder, `*/{${names.join()}}`)],
    known: runs.flatMap((run) =>
      FILE_KINDS.flatMap((kind) => documentsIn(run, kind, repo)).map(({ path }) => path),
    ),
    // Deeper down, a run may keep the code and the deployment files that it made.
    nearby: [folder, ...runs.flatMap((run) => [run, joinPath(run, 'reviews')])]
      .flatMap((holder) => repo.filesIn(holder))
      .filter(isDataFile),
  }
}
