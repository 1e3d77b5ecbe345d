import { countOf, demandPreset, findingsFor, UserError, type Command } from '@agency-lint/engine'
import push, { judgePush } from './push.ts'

export const pushCommand: Command = {
  arguments: [
    ['[remote]', 'as git gives it to the pre-push hook; ignored'],
    ['[url]', 'the same'],
  ],
  options: ['project', 'report'],
  async run({ repo, readGiven }) {
    demandPreset(repo.policy, 'team-board', 'push')
    const refs = remoteRefsIn(new TextDecoder().decode(await readGiven('-')))
    return { findings: findingsFor(repo, push, '.', judgePush(refs, repo)) }
  },
}

const ID = /^[\da-f]+$/

function remoteRefsIn(input: string): string[] {
  return input.split('\n').flatMap((line, index) => {
    const fields = line.match(/[^ \t\r]+/g) ?? []
    if (fields.length === 0) return []
    // The local ref is as the user typed it, such as `HEAD@{2 hours ago}`, so fields are counted from the end.
    const [localId = '', remoteRef = '', remoteId = ''] = fields.slice(-3)
    if (fields.length === 4 || (fields.length > 4 && ID.test(localId) && ID.test(remoteId))) return remoteRef
    throw new UserError(
      `line ${index + 1} of the input has ${countOf(fields.length, 'field')}; git gives a pre-push hook four: <local ref> <local id> <remote ref> <remote id>`,
    )
  })
}
