// Small OpenSpec files for the checks' pages.

export const MAIN = 'openspec/specs/fares/spec.md'
export const DELTA = 'openspec/changes/dogs/specs/fares/spec.md'

export const section = (title: string, ...names: string[]): string =>
  [`## ${title}\n`, ...names.map((name) => `### Requirement: ${name}\n`)].join('\n')
