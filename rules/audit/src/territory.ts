import { dirname, isDataFile, type Repository, type Territory } from '@agency-lint/engine/rules'
import { placesOf } from './settings.ts'

export function territory(repo: Repository): Territory {
  const { ledger, registry, specs } = placesOf(repo)
  const folder = dirname(ledger)
  return {
    places: [ledger, registry, `${specs}/*.yaml`],
    known: [
      ...[ledger, registry].filter((path) => repo.hasFile(path)),
      ...repo.filesIn(specs).filter((path) => path.endsWith('.yaml')),
    ],
    nearby: [...repo.filesIn(folder), ...repo.filesUnder(specs)].filter(
      (path) => isDataFile(path) || path.endsWith('.jsonl'),
    ),
  }
}
