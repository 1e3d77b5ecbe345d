import { basename } from 'node:path'
import { fromRoot, lint, listOf } from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import * as viewer from '@agency-lint/viewer'
import { InvalidArgumentError, Option } from 'commander'
import { commaList } from '../arguments.ts'
import type { DefineCommand, Io } from '../io.ts'
import { withProject, withProjectFlags, type ProjectFlags } from '../project.ts'
import { documentsInScope, noteEmptyScope, withScopeFlag, type ScopeFlags } from '../scope.ts'

const FORMATS = ['text', 'json', 'dot', 'mermaid', 'html'] as const

interface GraphFlags extends ProjectFlags, ScopeFlags {
  detect?: viewer.Detection[]
  focus?: string
  format: (typeof FORMATS)[number]
}

function detections(text: string): viewer.Detection[] {
  const [names, known] = [commaList(text), [...viewer.DETECTIONS, 'all']]
  if (names.some((name) => !known.includes(name)))
    throw new InvalidArgumentError(`It must be ${listOf(known, 'or')}, or several separated by commas.`)
  return viewer.DETECTIONS.filter((name) => names.includes(name) || names.includes('all'))
}

export const define: DefineCommand = (command, io) => {
  command
    .option('--detect <what>', 'cycles, dangling or orphans, separated by commas (default: all)', detections)
    .addOption(new Option('--format <name>', 'how to print the graph').choices(FORMATS).default('text'))
    .option('--focus <id>', 'one node and its neighbours; name it by slug, id or path from the root')
  withProjectFlags(withScopeFlag(command)).action((flags: GraphFlags) =>
    withProject(io, flags, (project) => {
      const { format, focus, scope, detect = viewer.DETECTIONS } = flags
      const documents = documentsInScope(io, project, flags)
      const whole = viewer.survey(project.repo, { documents, isNarrowed: scope !== undefined, detect })
      if (whole.vertices.length === 0) noteEmptyScope(io, flags, 'is of a kind or has an edge')
      const survey = focus === undefined || format === 'html' ? whole : viewer.focusOn(whole, focus)
      if (format === 'html') io.print(page(io, project, survey, flags))
      else if (format === 'mermaid') io.print(viewer.mermaid(viewer.pictureOf(project.repo, survey)))
      else io.print(viewer[format](survey))
      if ((format === 'text' || format === 'json') && viewer.hasFindings(survey)) io.exit(1)
    }),
  )
}

/** The page has the whole graph, and `--focus` only says where it opens. */
function page(io: Io, { place, repo }: Project, survey: viewer.Survey, { focus, scope }: GraphFlags): string {
  const [first, ...others] = focus === undefined ? [] : viewer.verticesNamed(survey, focus)
  if (first && others.length > 0)
    io.note(`the page opens on ${first.path}; --focus also fits ${listOf(others.map(({ path }) => path))}`)
  const { findings } = lint(repo, { paths: scope?.map(fromRoot) })
  return viewer.html({
    ...viewer.pictureOf(repo, survey, findings),
    title: basename(place.root),
    focus: first && survey.vertices.indexOf(first),
  })
}
