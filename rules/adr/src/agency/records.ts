// The records of the agency layout, and who succeeds whom among them.
import { compareText, memoize, unique, type Entry, type Repository } from '@agency-lint/engine/rules'

export const AGENCY_FOLDER = 'decisions'
export const AGENCY_INDEX = `${AGENCY_FOLDER}/readme.md`

/** Without the preset, a kind of that name is the user's own. */
export const agencyRecords = (repo: Repository): readonly Entry[] =>
  repo.policy.presets.has('agency') ? repo.entries('adr') : []

/** As written, sound or not. */
export const idOf = ({ fields, path }: Entry): string => fields.text('adr_id') ?? path

export const byId = (a: Entry, b: Entry): number => compareText(idOf(a), idOf(b))

/** Declared on either side. One that is only Proposed, or was withdrawn, retires nothing. */
export function successorsInForce(record: Entry, { graph }: Repository): Entry[] {
  const node = graph.nodeOf(record)
  if (!node) return []
  const successors = [
    ...graph.follow(node, 'adr_superseded_by').flatMap(({ main }) => main ?? []),
    ...graph.edgesTo(node, 'adr_supersedes').map(({ entry }) => entry),
  ]
  return unique(successors).filter(({ state }) => state === 'Accepted' || state === 'Superseded')
}

export const liveRecords = memoize((repo: Repository): Entry[] =>
  agencyRecords(repo)
    .filter((record) => record.state === 'Accepted' && successorsInForce(record, repo).length === 0)
    .sort(byId),
)
