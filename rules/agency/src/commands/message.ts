import { looseDocument } from '@agency-lint/edit'
import { decode, findingsFor, UserError, withNewlines, type Command, type Content } from '@agency-lint/engine'
import { judgeMessage, levelDeclared } from '@agency-lint/rules-friction'

export const messageCommand: Command = {
  arguments: [['<file>', 'a commit message or the body of a pull request; - for standard input']],
  options: ['project', 'report'],
  also: ['agency'],
  policyOnly: true,
  async run({ repo, args: [file = ''], readGiven, gitSetting }) {
    const decoded = decode(await readGiven(file))
    if (!decoded) throw new UserError(`${file} is binary, or in an encoding that is not marked`)
    const parse = (markdown: string): Content => {
      // Below a blank line, `---` opens no frontmatter.
      const document = looseDocument('message.md', `\n${markdown}`, repo.reader.parser)
      if (document.problem) throw new UserError(`${file} ${document.problem.message}`)
      return document
    }
    const message = withNewlines(decoded.raw)
    // A call to git is a tenth of this hook's time, and a comment starts with a sign.
    const commentMark = /^[^\w\s]/m.test(message)
      ? await gitSetting('^core\\.comment(char|string)$')
      : undefined
    const problems = judgeMessage(message, parse, commentMark)
    return { findings: findingsFor(repo, levelDeclared, file, problems) }
  },
}
