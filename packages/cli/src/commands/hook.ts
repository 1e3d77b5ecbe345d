// Claude Code's hook protocol: an event on stdin, and on stdout a decision that the agent gets to read.
import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import {
  attempt,
  countOf,
  escapeControls,
  isRecord,
  leavesRoot,
  lint,
  messageOf,
  selfAndAncestors,
  someOf,
  unique,
  UserError,
  type Finding,
  type Repository,
} from '@agency-lint/engine'
import { locate, openProject } from '@agency-lint/host'
import { pathInRoot, type Place } from '@agency-lint/sources'
import { lineOf } from '../formats/text.ts'
import type { DefineCommand, Io } from '../io.ts'

const EVENTS = ['PostToolUse', 'Stop', 'SubagentStop']
/** More would crowd out the agent's own work. */
const MOST_SHOWN = 20

export const define: DefineCommand = (command, io) => {
  // Exit 2 would keep the agent from stopping, again and again. So nothing may end in it, not even a wrong flag.
  command
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async () => {
      try {
        if (command.args.length > 0)
          throw new UserError(`it takes no arguments, but was given ${command.args.join(' ')}`)
        const reason = await objectionTo(await readEvent(io), io)
        if (reason) io.print(`${JSON.stringify({ decision: 'block', reason })}\n`)
      } catch (error) {
        throw new UserError(`agency-lint hook: ${messageOf(error)}`, 1)
      }
    })
}

async function readEvent(io: Io): Promise<Record<string, unknown>> {
  const text = new TextDecoder().decode(await io.readInput())
  const event = attempt((): unknown => JSON.parse(text))
  if (isRecord(event) && typeof event.hook_event_name === 'string') return event
  throw new UserError('standard input must be a Claude Code event: a JSON object with hook_event_name')
}

async function objectionTo(event: Record<string, unknown>, io: Io): Promise<string | undefined> {
  // With stop_hook_active the agent has been sent back once already.
  if (!EVENTS.includes(event.hook_event_name as string) || event.stop_hook_active === true) return undefined
  // In plan mode it may change no file, and could only be sent back in vain.
  if (event.permission_mode === 'plan') return undefined
  const cwd = typeof event.cwd === 'string' ? resolve(io.cwd, event.cwd) : io.cwd
  const given = isRecord(event.tool_input) ? event.tool_input.file_path : undefined
  const file = typeof given === 'string' ? resolve(cwd, given) : undefined
  const place = await placeOf(io, cwd, file)
  if (!place) return undefined
  try {
    const project = await openProject(place, io.variables, { lintsOnly: true })
    const isConcerned = file === undefined || isInput(project.repo, pathInRoot(place, cwd, file))
    const findings = isConcerned ? lint(project.repo, { onlyNew: true }).findings : []
    project.saveCache()
    const errors = findings.filter(({ level }) => level === 'ERROR')
    return errors.length > 0 ? describe(errors, place, await untrackedAmong(errors, place)) : undefined
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return `agency-lint cannot run, so the next commit would be refused: ${escapeControls(error.message)}`
  }
}

/** The agent may have changed to any folder. Of those outside its project, only another work tree of it counts. */
async function projectOf({ variables }: Io, cwd: string): Promise<Place> {
  const { CLAUDE_PROJECT_DIR: folder } = variables
  const here = await locate(cwd, variables)
  if (!folder) return here
  const project = await locate(resolve(cwd, folder), variables)
  const [its, own] = [here.checkout, project.checkout]
  return its && its.commonDir === own?.commonDir && its.top !== own.top ? here : project
}

/** An edited file may lie in another work tree or root of the agent's repository. Anywhere else it is not ours to judge. */
async function placeOf(io: Io, cwd: string, file: string | undefined): Promise<Place | undefined> {
  const own = await projectOf(io, cwd)
  if (file === undefined || !existsSync(dirname(file))) return own
  if (!own.checkout) return leavesRoot(pathInRoot(own, cwd, file)) ? undefined : own
  const other = await locate(dirname(file), io.variables)
  return other.checkout?.commonDir === own.checkout.commonDir ? other : undefined
}

/** What an edit to any other file breaks is heard at Stop, so that work on code is not interrupted at every step. */
function isInput(repo: Repository, path: string): boolean {
  const document = repo.document(path)
  return document !== undefined && (repo.inputs.has(document) || path === repo.policy.file.document?.path)
}

async function untrackedAmong(errors: readonly Finding[], { checkout }: Place): Promise<string[]> {
  const tracked = new Set((await checkout?.git.records('ls-files', '-z'))?.flatMap(selfAndAncestors))
  const others = new Set(
    (await checkout?.git.records('ls-files', '-z', '--others', '--exclude-standard'))?.flatMap(
      selfAndAncestors,
    ),
  )
  return unique(errors.map(({ path }) => path)).filter((path) => others.has(path) && !tracked.has(path))
}

function describe(errors: readonly Finding[], { root }: Place, untracked: readonly string[]): string {
  const lines = [
    `agency-lint finds ${countOf(errors.length, 'new error')} in ${escapeControls(root)}${untracked.length === 0 ? ', which would block the next commit' : ''}:`,
    ...errors.slice(0, MOST_SHOWN).map(lineOf),
    errors.length > MOST_SHOWN &&
      `\`agency-lint --new --quiet\` lists the other ${errors.length - MOST_SHOWN}.`,
    untracked.length > 0 &&
      `Git does not track ${escapeControls(someOf(untracked))}. Errors there matter only if you are going to add that; a scratch file can stay as it is.`,
    errors.some(({ fixes }) => fixes.length > 0) && '`agency-lint --fix --new` applies the safe fixes.',
    '`agency-lint explain CODE` says how to fix each.',
  ]
  return lines.filter((line) => line !== false).join('\n')
}
