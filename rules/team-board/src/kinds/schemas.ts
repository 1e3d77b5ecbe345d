// The formats of ClawTeam 0.3.0, and of the plain dialect's tasks. Unknown fields are allowed in all.
import { FILLED, list, matching, record, TEXT, TEXTS, type JsonSchema } from '@agency-lint/engine/rules'

const NAME = matching('^[A-Za-z0-9._-]+$', 'a name of letters, digits, dots, underscores and hyphens')

/** A blank id would otherwise be neither a fault nor comparable to the file's name. */
const ID = matching('\\S', 'the id in the name of the file')

const SCOPE = { 'files_to_modify?': TEXTS, 'acceptance_criteria?': TEXTS }

const optionalTexts = (...keys: string[]): Record<string, JsonSchema> =>
  Object.fromEntries(keys.map((key) => [`${key}?`, TEXT]))

export const TASK = record({
  id: ID,
  subject: TEXT,
  'status?': { enum: ['pending', 'in_progress', 'completed', 'blocked'] },
  'priority?': { enum: ['low', 'medium', 'high', 'urgent'] },
  ...optionalTexts('description', 'owner', 'lockedBy', 'lockedAt', 'startedAt', 'createdAt', 'updatedAt'),
  'blocks?': TEXTS,
  'blockedBy?': list(FILLED),
  'metadata?': record(SCOPE),
})

export const PLAIN_TASK = record({
  id: ID,
  title: TEXT,
  status: { enum: ['todo', 'in_progress', 'done', 'blocked'] },
  ...optionalTexts('description', 'owner'),
  ...SCOPE,
  'dependencies?': list(FILLED),
})

export const MEMBER = record({ name: NAME, ...optionalTexts('user', 'agentId', 'agentType', 'joinedAt') })

export const TEAM = record({
  name: NAME,
  ...optionalTexts('description', 'leadAgentId', 'createdAt'),
  'budgetCents?': { type: 'number' },
  'members?': list(MEMBER),
})

const AGENT = record({ name: NAME, ...optionalTexts('type', 'task'), 'command?': TEXTS })

export const TEMPLATE_TASK = record({ subject: TEXT, ...optionalTexts('description', 'owner') })

export const TEMPLATE = record({
  template: record({
    name: TEXT,
    ...optionalTexts('description', 'backend'),
    'command?': TEXTS,
    leader: AGENT,
    'agents?': list(AGENT),
    'tasks?': list(TEMPLATE_TASK),
  }),
})
