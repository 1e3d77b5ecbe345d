// Tasks, teams, templates and their members, declared for the general mechanisms.
import {
  ALL_FAULTS,
  basename,
  dirname,
  itemsAt,
  type Document,
  type Kind,
  type Repository,
} from '@agency-lint/engine/rules'
import { DIALECTS, documentsAt, KINDS, placesOf, settings } from '../board.ts'
import { FILE_ID } from '../tasks.ts'
import { CAMEL_CASED, readMembers, readTask, WRITTEN_ID } from './readers.ts'
import { MEMBER, PLAIN_TASK, TASK, TEAM, TEMPLATE, TEMPLATE_TASK } from './schemas.ts'

const OWNER = { owner: { to: KINDS.member } }

const OF_FILES: Partial<Kind> = {
  family: 'board-file',
  typing: 'exact',
  unreported: [{ faults: ['repeated-key'] }, { faults: ['dangling'], keys: ['blocks'] }],
}

const OF_RECORDS: Partial<Kind> = {
  family: 'board-record',
  typing: 'exact',
  // A scope is the path of the file that lists the members.
  scope: ({ path }) => path,
  // What is wrong with the shape of a record inside a file is reported with the file, whose messages say which one it is.
  unreported: [ALL_FAULTS],
}

export function kindsOf(repo: Repository): Kind[] {
  const options = repo.optionsOf(settings)
  const { tasks, looseTasks, teams = '', templates } = placesOf(options)
  const { finished, dependencies } = DIALECTS[options.dialect]
  const at =
    (...places: (string | undefined)[]) =>
    (): Document[] =>
      places.flatMap((place) => documentsAt(repo, place))
  const task = {
    ...OF_FILES,
    name: KINDS.task,
    label: 'task',
    files: at(looseTasks, tasks),
    id: FILE_ID,
    aliases: [WRITTEN_ID],
    edges: { [dependencies]: { to: KINDS.task, acyclic: true } },
    lifecycle: { key: 'status', closed: [finished] },
  }
  if (options.dialect === 'plain')
    return [{ ...task, read: readTask(''), schema: { root: PLAIN_TASK }, scope: ({ path }) => dirname(path) }]

  return [
    {
      ...task,
      read: readTask('task-', CAMEL_CASED),
      schema: { root: TASK },
      scope: ({ path }) => teams.replace('*', () => basename(dirname(path))),
      edges: { ...task.edges, ...OWNER, blocks: { to: KINDS.task } },
    },
    { ...OF_FILES, name: KINDS.team, files: at(teams), data: CAMEL_CASED, schema: { root: TEAM } },
    { ...OF_FILES, name: KINDS.template, files: at(templates), schema: { root: TEMPLATE } },
    {
      ...OF_RECORDS,
      name: KINDS.member,
      label: 'member',
      files: at(teams, templates),
      read: readMembers,
      schema: { root: MEMBER },
      id: 'name',
    },
    {
      ...OF_RECORDS,
      name: KINDS.templateTask,
      files: at(templates),
      read: itemsAt('template', 'tasks'),
      schema: { root: TEMPLATE_TASK },
      edges: OWNER,
    },
  ]
}
