import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import {
  decode,
  FileTree,
  findingsFor,
  memorySnapshot,
  messageOf,
  Reader,
  UserError,
  withNewlines,
  type Content,
} from '@agency-lint/engine'
import { judgeMessage, levelDeclared } from '@agency-lint/rules-friction'
import type { DefineCommand, Io } from '../io.ts'
import { withProject, withProjectFlags, type ProjectFlags } from '../project.ts'
import { reportFindings, withReportFlags, type ReportFlags } from '../report.ts'

export const define: DefineCommand = (command, io) => {
  withReportFlags(withProjectFlags(command))
    .argument('<file>', 'a commit message or the body of a pull request; - for standard input')
    .action(async (file: string, flags: ProjectFlags & ReportFlags) => {
      const message = await readMessage(io, file)
      await withProject(io, { ...flags, also: ['agency'] }, (project) => {
        const { repo } = project
        const problems = judgeMessage(message, (markdown) =>
          parse(markdown, file, new Reader(repo.reader.parser)),
        )
        return reportFindings(io, project, findingsFor(repo, levelDeclared, file, problems), flags)
      })
    })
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
