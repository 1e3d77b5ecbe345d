import { defineCheck, listOf } from '@agency-lint/engine/rules'
import { INDEX_KEYS, WORKSPACE_FOLDERS, workspacesOf } from './folders.ts'

export default defineCheck({
  code: 'STRUCT.RESEARCH-DIRS',
  name: 'structure/research-folders',
  tier: 'advisory',
  docs: {
    summary: 'A research workspace has the folders `workspace`, `synthesis`, `reflection` and `output`.',
    details: "Git keeps no empty folder, so each needs a file. A provider's results are no workspaces.",
    example: {
      given: { 'research/tides/workspace/readme.md': '', 'research/tides/output/readme.md': '' },
      failing: { 'research/tides/synthesis/readme.md': '' },
      passing: { 'research/tides/synthesis/readme.md': '', 'research/tides/reflection/readme.md': '' },
    },
  },
  each: ({ repo }) => workspacesOf(repo),
  *judge({ path }, { repo }) {
    const lacking = WORKSPACE_FOLDERS.filter(
      (part) => !repo.hasFolder(`${path}/${part}`) && !repo.isOpaque(`${path}/${part}`),
    )
    if (lacking.length === 0) return
    yield {
      message: `the workspace lacks ${listOf(lacking.map((part) => `${part}/`))}; add ${lacking.length === 1 ? 'it' : 'each'} with a readme.md that has ${INDEX_KEYS}`,
      subject: lacking,
    }
  },
})
