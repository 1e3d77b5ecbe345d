import { dirname, fnmatch, fromRoot, isWithin, type Repository } from '@agency-lint/engine/rules'

/** The folder of an open task whose `task_affects_paths` covers the finding. Trust and waivers cannot be put off. */
export function plannedRepair(
  { path, code }: { path: string; code: string },
  repo: Repository,
): string | undefined {
  if (/^(TRUST|WAIVER)\./.test(code)) return undefined
  const namesFileInFolder = (entry: string): boolean =>
    code === 'STRUCT.REQUIRED' && dirname(entry) === path && !repo.hasFolder(entry)
  const covers = (entry: string): boolean =>
    isWithin(path, entry) || fnmatch(entry)(path) || namesFileInFolder(entry)
  const task = repo
    .entries('task')
    .find((entry) => entry.state === 'open' && entry.values('task_affects_paths').map(fromRoot).some(covers))
  return task && dirname(task.path)
}
