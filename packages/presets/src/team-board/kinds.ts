// Tasks, teams, templates and their members, declared for the general mechanisms.
import {
  basename,
  dirname,
  itemsAt,
  type Document,
  type Kind,
  type Repository,
  type Route,
} from '@agency-lint/engine/rules'
import { DIALECTS, documentsAt, FILE_ID, KINDS, placesOf, settings } from '@agency-lint/rules-team-board'
import { CAMEL_CASED, readMembers, readTask, WRITTEN_ID } from './readers.ts'
import { MEMBER, PLAIN_TASK, TASK, TEAM, TEMPLATE, TEMPLATE_TASK } from './schemas.ts'

const OWNER = { owner: { to: KINDS.member } }

const ROUTES: Route[] = [
  { faults: ['repeated-key'], by: null },
  { faults: ['dangling'], keys: ['blocks'], by: null },
  { faults: ['dangling'], keys: ['owner'], by: 'team-board/member' },
  { faults: ['dangling', 'cycle'], by: 'team-board/dep' },
  { by: 'team-board/schema' },
]

/** What is wrong with the shape of a record inside a file is reported with the file, whose messages say which one it is. */
const INNER_ROUTES: Route[] = [{ faults: ['duplicate', 'dangling'], by: 'team-board/member' }, { by: null }]

export function kindsOf(repo: Repository): Kind[] {
  const options = repo.optionsOf(settings)
  const { tasks, teams = '', templates } = placesOf(options)
  const { finished, dependencies } = DIALECTS[options.dialect]
  const at =
    (...places: (string | undefined)[]) =>
    (): Document[] =>
      places.flatMap((place) => documentsAt(repo, place))
  const exact = { typing: 'exact', routes: ROUTES } as const
  const task = {
    ...exact,
    name: KINDS.task,
    label: 'task',
    files: at(tasks),
    id: FILE_ID,
    aliases: [WRITTEN_ID],
    edges: { [dependencies]: { to: KINDS.task, acyclic: true } },
    lifecycle: { key: 'status', closed: [finished] },
  }
  if (options.dialect === 'plain') return [{ ...task, read: readTask(''), schema: { root: PLAIN_TASK } }]

  // A scope is the path of the file that lists the members.
  const inner = { ...exact, scope: ({ path }) => path, routes: INNER_ROUTES } satisfies Partial<Kind>
  return [
    {
      ...task,
      read: readTask('task-', CAMEL_CASED),
      schema: { root: TASK },
      scope: ({ path }) => teams.replace('*', () => basename(dirname(path))),
      edges: { ...task.edges, ...OWNER, blocks: { to: KINDS.task } },
    },
    { ...exact, name: KINDS.team, files: at(teams), data: CAMEL_CASED, schema: { root: TEAM } },
    { ...exact, name: KINDS.template, files: at(templates), schema: { root: TEMPLATE } },
    {
      ...inner,
      name: KINDS.member,
      label: 'member',
      files: at(teams, templates),
      read: readMembers,
      schema: { root: MEMBER },
      id: 'name',
    },
    {
      ...inner,
      name: KINDS.templateTask,
      files: at(templates),
      read: itemsAt('template', 'tasks'),
      schema: { root: TEMPLATE_TASK },
      edges: OWNER,
    },
  ]
}
