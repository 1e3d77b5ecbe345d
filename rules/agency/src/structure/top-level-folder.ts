import { defineCheck, defineQuery, select, unique } from '@agency-lint/engine/rules'
import { visibleFoldersIn } from './folders.ts'

const REGISTER = 'FOLDERS.md'
const STANDARD = ['tasks', 'prompts', 'research', 'skills', 'templates', 'tools', 'maintenance', 'decisions']

const listedNames = defineQuery('structure/listed-names', ({ tree }) =>
  unique(select(tree, 'inlineCode').map(({ value }) => value.replace(/^\/|\/$/g, ''))),
)

export default defineCheck({
  code: 'STRUCT.TOP-LEVEL',
  name: 'structure/top-level-folder',
  tier: 'advisory',
  docs: {
    summary: 'Where there is a `FOLDERS.md`, it names every top-level folder that is not standard.',
    details:
      `The standard ones are ${STANDARD.map((name) => `\`${name}\``).join(', ')}, and any whose name starts with a dot. ` +
      'The name must be in a code span of its own, with or without slashes round it.',
    example: {
      given: { 'charts/north.svg': '' },
      failing: { [REGISTER]: '# Folders\n' },
      passing: { [REGISTER]: '# Folders\n\nSea charts live in `/charts/`.\n' },
    },
  },
  each: ({ repo }) =>
    repo.document(REGISTER) && !repo.isUnreadable(REGISTER) ? visibleFoldersIn(repo, '.') : [],
  *judge({ path }, { repo }) {
    if (STANDARD.includes(path) || repo.document(REGISTER)?.read(listedNames).includes(path)) return
    yield {
      message: `${REGISTER} does not name this folder; describe it there as \`/${path}/\`, or move its files`,
    }
  },
})
