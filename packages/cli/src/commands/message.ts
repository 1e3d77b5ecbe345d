import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import {
  CONFIG_FILES,
  decode,
  FileTree,
  findingsFor,
  memorySnapshot,
  messageOf,
  openRepository,
  Reader,
  UserError,
  WAIVER_FILE,
  withNewlines,
  type Content,
} from '@agency-lint/engine'
import { locate, openProject, parserFrom, todayFrom, type Project } from '@agency-lint/host'
import { PRESETS } from '@agency-lint/presets'
import { judgeMessage, levelDeclared } from '@agency-lint/rules-friction'
import type { DefineCommand, Io } from '../io.ts'
import { withProjectFlags, type ProjectFlags } from '../project.ts'
import { reportFindings, withReportFlags, type ReportFlags } from '../report.ts'

export const define: DefineCommand = (command, io) => {
  withReportFlags(withProjectFlags(command))
    .argument('<file>', 'a commit message or the body of a pull request; - for standard input')
    .action(async (file: string, flags: ProjectFlags & ReportFlags) => {
      const message = await readMessage(io, file)
      const project = await openForPolicy(io, flags)
      const reader = new Reader(project.repo.reader.parser)
      const mark = await commentMark(project)
      const problems = judgeMessage(message, (markdown) => parse(markdown, file, reader), mark)
      await reportFindings(io, project, findingsFor(project.repo, levelDeclared, file, problems), flags)
    })
}

/** Only a config or a waiver bears on a message. A folder outside git that has neither is not walked: it may be huge. */
async function openForPolicy(io: Io, flags: ProjectFlags): Promise<Project> {
  const { variables } = io
  const place = await locate(io.cwd, variables, flags.root)
  const options = { ...flags, also: ['agency'] }
  if (place.checkout ?? [...CONFIG_FILES, WAIVER_FILE].some((file) => existsSync(resolve(place.root, file))))
    return openProject(place, variables, options)
  const repo = await openRepository({
    ...options,
    snapshot: memorySnapshot({}),
    reader: new Reader(parserFrom(variables)),
    today: todayFrom(variables),
    listings: PRESETS,
    variables,
  })
  return { place, repo, saveCache: () => undefined }
}

/** The two settings are aliases, so the last one counts. */
async function commentMark({ place }: Project): Promise<string | undefined> {
  const found = await place.checkout?.git.attempt(
    'config',
    '-z',
    '--get-regexp',
    '^core\\.comment(char|string)$',
  )
  const mark = found?.stdout.split('\0').at(-2)?.split('\n')[1]
  return mark === '' ? undefined : mark
}

async function readMessage(io: Io, file: string): Promise<string> {
  const bytes = await (file === '-' ? io.readInput() : readFile(resolve(io.cwd, file))).catch(
    (error: unknown) => {
      // Node ends its message with the system call and the absolute path.
      throw new UserError(`${file} cannot be read (${messageOf(error).replace(/, [^]*/, '')})`)
    },
  )
  const decoded = decode(bytes)
  if (!decoded) throw new UserError(`${file} is binary, or in an encoding that is not marked`)
  return withNewlines(decoded.raw)
}

function parse(markdown: string, file: string, reader: Reader): Content {
  // Below a blank line, `---` opens no frontmatter.
  const document = new FileTree(memorySnapshot({ 'message.md': `\n${markdown}` }), reader).document(
    'message.md',
  )
  if (document && !document.problem) return document
  throw new UserError(`${file} ${document?.problem?.message ?? 'cannot be read'}`)
}
