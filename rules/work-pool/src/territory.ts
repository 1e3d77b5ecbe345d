import { unique, type Repository, type Territory } from '@agency-lint/engine/rules'
import { layoutOf } from './layout.ts'

export function territory(repo: Repository): Territory {
  const layout = layoutOf(repo)
  const tables = [layout.registry, layout.findings, layout.registryArchive, layout.findingsArchive]
  const planFolders = unique([layout.plans, ...Object.values(layout.planArchives)])
  const isMarkdown = (path: string): boolean => path.endsWith('.md')
  return {
    places: [layout.registry, layout.findings, ...planFolders.map((folder) => `${folder}/*.md`)],
    known: [
      ...tables.filter((path) => repo.hasFile(path)),
      ...planFolders.flatMap((folder) => repo.filesIn(folder)).filter(isMarkdown),
    ],
    nearby: planFolders.flatMap((folder) => repo.filesUnder(folder)).filter(isMarkdown),
  }
}
