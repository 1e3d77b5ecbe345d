import type { Example } from '@agency-lint/engine/rules'

const README = `---
type: research
status: completed
slug: tides
summary: Sources of tide data.
created: 2026-03-02
updated: 2026-03-04
research_phase: complete
research_executes_prompt: tides
research_friction_level: FL0
---
`

/** What each dimension needs beside the readme, in the workspace `research/tides`. */
export const NEEDED = {
  schema: {
    'research/tides/workspace/session.log': 'Compared three feeds.\n',
    'research/tides/synthesis/readme.md': '# Synthesis\n',
    'research/tides/reflection/readme.md': '# Reflection\n',
    'research/tides/output/SPEC.md': '---\ntype: spec\n---\n',
  },
  behavioral: {
    'research/tides/workspace/session.log': 'Compared three feeds.\n',
    'research/tides/synthesis/post-synthesis-log.md': 'Merged the notes.\n',
    'research/tides/synthesis/state.md': '# State\n',
    'research/tides/synthesis/methodology.md': '# Methodology\n',
    'research/tides/reflection/friction-log.md': 'Highest Frustration Level: FL0\n',
    'research/tides/reflection/M01-falsification.md': '# Falsification\n',
  },
  governance: {
    'prompts/tides/prompt.md': '# Find sources of tide data\n',
    'research/tides/workspace/readme.md': '# Workspace\n',
    'research/tides/synthesis/readme.md': '# Synthesis\n',
    'research/tides/reflection/readme.md': '# Reflection\n',
    'research/tides/reflection/friction-log.md': 'Highest Frustration Level: FL0\n',
    'research/tides/output/readme.md': '# Output\n',
  },
}

/** A finished workspace that fails with its readme alone, and passes with `files`. */
export const exampleWith = (files: Example['passing']): Example => ({
  given: { 'research/tides/readme.md': README },
  failing: {},
  passing: files,
})
