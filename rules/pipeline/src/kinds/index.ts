// The files of a run and the records in them, declared for the general mechanisms.
import {
  ALL_FAULTS,
  dirname,
  itemsAt,
  type JsonSchema,
  type Kind,
  type Repository,
} from '@agency-lint/engine/rules'
import { documentsIn, kindName, runFolders, type FileKind, type RecordKind } from '../runs.ts'
import * as shapes from './schemas.ts'

export function kindsOf(repo: Repository): Kind[] {
  const file = (kind: FileKind, root: JsonSchema): Kind => ({
    name: kindName(kind),
    files: () => runFolders(repo).flatMap((run) => documentsIn(run, kind, repo)),
    schema: { root },
    typing: 'exact',
    family: 'pipeline-file',
    unreported: [{ faults: ['repeated-key'] }],
  })
  const records = (
    kind: RecordKind,
    root: JsonSchema,
    id: string,
    [home, ...keys]: [FileKind, ...string[]],
  ): Kind => ({
    ...file(home, root),
    name: kindName(kind),
    label: kind,
    read: itemsAt(...keys),
    id,
    // The run; for a finding, its review.
    scope: ({ path }) => (home === 'review' ? path : dirname(path)),
    family: 'pipeline-record',
    // What is wrong with the shape of a record is reported with its file, whose messages say which one it is.
    unreported: [ALL_FAULTS],
  })
  return [
    file('stories', shapes.STORIES),
    file('suite', shapes.SUITE),
    file('spec', shapes.SPEC),
    { ...file('review', shapes.REVIEW), id: 'review_id', scope: ({ path }) => dirname(path) },
    file('deployment', shapes.DEPLOYMENT),
    file('report', shapes.REPORT),

    records('story', shapes.STORY, 'story_id', ['stories']),
    {
      ...records('test', shapes.TEST, 'test_id', ['suite', 'test_cases']),
      edges: { story_id: { to: kindName('story') } },
    },
    records('adr', shapes.ADR, 'adr_id', ['spec', 'adrs']),
    {
      ...records('phase', shapes.PHASE, 'name', ['spec', 'implementation_phases']),
      edges: { depends_on: { to: kindName('phase'), acyclic: true } },
    },
    {
      ...records('phase-number', shapes.PHASE, 'phase_number', ['spec', 'implementation_phases']),
      normalise: (number) => String(Number(number)),
    },
    records('finding', shapes.FINDING, 'finding_id', ['review', 'findings']),
    records('blocker', shapes.BLOCKER, 'blocker_id', ['report', 'blockers']),
  ]
}
