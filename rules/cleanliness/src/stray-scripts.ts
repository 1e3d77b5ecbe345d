import { defineCheck, fromRoot, isWithin, listedIn } from '@agency-lint/engine/rules'
import { unlistedScripts } from './scripts.ts'

const ALLOWLIST = 'tools/.script-allowlist'

export default defineCheck({
  code: 'PC.1.1',
  name: 'cleanliness/stray-scripts',
  tier: 'strict',
  options: {
    exempt: {
      default: [
        'tools',
        'tests',
        'skills',
        'templates',
        'maintenance',
        'decisions',
        'Agency-System',
        '.claude',
        '.claude-plugin',
        '.githooks',
        '.agent_cache',
      ],
      description: 'The folders, from the root, in which scripts belong.',
    },
  },
  docs: {
    summary: 'Scripts and logs lie in the folders that are meant for them.',
    details:
      'A `.py`, `.sh` or `.log` file anywhere else, other than `session.log`, is usually scratch work that was committed by accident. ' +
      `To keep one, list it in \`${ALLOWLIST}\` or in the \`.cleanignore\` of its research workspace. ` +
      'Both have one pattern a line, which must match the whole path: `*` crosses folders, `?` and `[a-z]` match one character, ' +
      'and a final `/` covers a folder. Lines that start with `#` are comments. Files that git ignores are not checked.',
    example: {
      failing: { 'try.py': 'print("tides")\n' },
      passing: { 'tools/try.py': 'print("tides")\n' },
    },
  },
  each: ({ repo }) => unlistedScripts(repo),
  *judge({ path, workspace }, { repo, options }) {
    const isExempt = options.exempt.some((folder) => isWithin(path, fromRoot(folder)))
    if (isExempt || listedIn(repo.document(ALLOWLIST))(path)) return
    const list = workspace ? 'workspace/.cleanignore' : ALLOWLIST
    yield {
      message: `a script or log lies outside the folders for them; delete it, move it to tools/, or list it in ${list}`,
      subject: 'stray',
    }
  },
})
