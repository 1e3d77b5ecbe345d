// A small board for the checks' pages.

export const BOARD = { 'backlog/config.yml': 'statuses: [To Do, In Progress, Done]\n' }

/** `name` starts with the task's id. */
export const task = (name: string, keys = 'status: To Do', folder = 'tasks'): Record<string, string> => ({
  [`backlog/${folder}/${name}.md`]: `---\nid: ${name.split(' ')[0] ?? ''}\n${keys}\n---\n`,
})
