/** For the checks' pages: the main document of `tasks/<folder>`, with further lines of frontmatter. */
export const task = (folder: string, status: string, ...lines: string[]): Record<string, string> => ({
  [`tasks/${folder}/task.md`]: ['---', `task_status: ${status}`, ...lines, '---', ''].join('\n'),
})
