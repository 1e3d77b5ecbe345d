// Small skills for the checks' pages.

export const NAME = 'name: count-seats'
export const DESCRIPTION = 'description: Counts free seats. Use before selling tickets.'

export const skillText = (
  lines: readonly string[] = [NAME, DESCRIPTION],
  body = 'Count the seats.',
): string => ['---', ...lines, '---', '', body, ''].join('\n')

export const skill = (lines?: readonly string[], body?: string): Record<string, string> => ({
  'skills/count-seats/SKILL.md': skillText(lines, body),
})
