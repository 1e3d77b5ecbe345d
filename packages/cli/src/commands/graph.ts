import { listOf } from '@agency-lint/engine'
import * as viewer from '@agency-lint/viewer'
import { InvalidArgumentError, Option } from 'commander'
import type { DefineCommand } from '../io.ts'
import { withProject, withProjectFlags, type ProjectFlags } from '../project.ts'
import { commaList, documentsInScope, withScopeFlag, type ScopeFlags } from '../scope.ts'

const FORMATS = ['text', 'json', 'dot', 'mermaid'] as const

interface GraphFlags extends ProjectFlags, ScopeFlags {
  detect?: viewer.Detection[]
  focus?: string
  format: (typeof FORMATS)[number]
}

function detections(text: string): viewer.Detection[] {
  const [names, known] = [commaList(text), [...viewer.DETECTIONS, 'all']]
  if (names.some((name) => !known.includes(name)))
    throw new InvalidArgumentError(`It must be ${listOf(known, 'or')}, or several parted by commas.`)
  return viewer.DETECTIONS.filter((name) => names.includes(name) || names.includes('all'))
}

export const define: DefineCommand = (command, io) => {
  command
    .option('--detect <what>', 'cycles, dangling or orphans, parted by commas (default: all)', detections)
    .addOption(new Option('--format <name>', 'how to print the graph').choices(FORMATS).default('text'))
    .option('--focus <id>', 'one node and its neighbours; name it by slug, id or path from the root')
  withProjectFlags(withScopeFlag(command)).action((flags: GraphFlags) =>
    withProject(io, flags, (project) => {
      const { format, focus, scope, detect = viewer.DETECTIONS } = flags
      const documents = documentsInScope(io, project, flags)
      const whole = viewer.survey(project.repo, { documents, isNarrowed: scope !== undefined, detect })
      const survey = focus === undefined ? whole : viewer.focusOn(whole, focus)
      io.print(
        format === 'mermaid'
          ? viewer.mermaid(viewer.pictureOf(project.repo, survey))
          : viewer[format](survey),
      )
      if ((format === 'text' || format === 'json') && viewer.hasFindings(survey)) io.exit(1)
    }),
  )
}
