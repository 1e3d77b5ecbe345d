import { basename, defineCheck, KEBAB_CASE, quote } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'STRUCT.FOLDER-NAME',
  name: 'structure/kebab-folder',
  tier: 'advisory',
  docs: {
    summary: 'The name of a task, prompt, research or skill folder is kebab-case.',
    details: 'That is runs of `a` to `z` and digits, joined by single hyphens. No other name can be a slug.',
    example: {
      failing: { 'skills/Read_Tides/readme.md': '# Read tides\n' },
      passing: { 'skills/read-tides/readme.md': '# Read tides\n' },
    },
  },
  each: ({ repo }) => ['task', 'prompt', 'research', 'skill'].flatMap((kind) => repo.graph.nodes(kind)),
  *judge({ path }) {
    if (KEBAB_CASE.test(basename(path))) return
    yield {
      message: `${quote(basename(path))} is not kebab-case; agency-lint mv it to runs of a-z and digits joined by single hyphens, and correct the keys that name it`,
      subject: 'name',
    }
  },
})
