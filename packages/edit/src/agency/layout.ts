// Where the agency layout keeps things.

/** What `query`, `rename` and `graph` read unless they are given a scope. */
export const SCOPE_FOLDERS = [
  'tasks',
  'prompts',
  'research',
  'skills',
  'maintenance',
  'tools',
  'templates',
  'decisions',
]
