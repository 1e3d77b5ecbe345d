import { escapeControls, UserError } from '@agency-lint/engine'
import { locate, openProject } from '@agency-lint/host'
import { about } from '../doctor/diagnosis.ts'
import { diagnoseHooks } from '../doctor/hooks.ts'
import { diagnoseProject } from '../doctor/project.ts'
import type { DefineCommand } from '../io.ts'
import { withRootFlag } from '../project.ts'

export const define: DefineCommand = (command, io) => {
  withRootFlag(command).action(async ({ root }: { root?: string }) => {
    const place = await locate(io.cwd, io.variables, root)
    // A broken config is one more thing to report, and no reason to keep quiet about the hooks.
    const project = await openProject(place, io.variables).catch((error: unknown) => {
      if (error instanceof UserError) return error
      throw error
    })
    const isBroken = project instanceof UserError
    const diagnoses = [
      about('root').ok(place.root),
      ...(isBroken ? [about('config').fail(project.message)] : await diagnoseProject(project)),
      ...(await diagnoseHooks(place, isBroken ? undefined : project.repo.policy, io.variables)),
    ]
    const lines = diagnoses.map(
      ({ verdict, topic, text }) => `${verdict.padEnd(4)}  ${topic.padEnd(10)}  ${escapeControls(text)}`,
    )
    const isUnchecked = diagnoses.some(({ verdict }) => verdict === 'fail')
    const conclusion = isBroken
      ? 'No run can be made here.'
      : isUnchecked
        ? 'A commit here would go unchecked.'
        : 'A commit here is checked.'
    io.print(`${lines.join('\n')}\n\n${conclusion}\n`)
    io.exit(isBroken ? 2 : isUnchecked ? 1 : 0)
  })
}
