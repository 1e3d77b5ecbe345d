import { defineCheck, quote } from '@agency-lint/engine/rules'
import { KINDS } from './board.ts'
import { task } from './examples.ts'

export default defineCheck({
  code: 'TEAM.SCHEMA',
  name: 'team-board/schema',
  tier: 'strict',
  docs: {
    summary:
      "Each task, team and template parses and has the right fields, and a task's `id` is that of its file name.",
    details:
      'ClawTeam skips an invalid file without a word, so a broken task simply vanishes from the board.',
    example: { failing: task('a1', { status: 'done' }), passing: task('a1', { status: 'completed' }) },
  },
  claims: [{ kind: 'board-file' }],
  *judge({ path, faults }, { repo }) {
    yield* faults
    for (const entry of repo.entriesIn(path).filter(({ kind }) => kind.name === KINDS.task)) {
      const id = entry.value('id')
      if (id === undefined || id === entry.id) continue
      yield {
        message: `id is ${quote(id)}, but the file's name says ${quote(entry.id ?? '')}; make them the same`,
        at: entry.at('id'),
      }
    }
  },
})
