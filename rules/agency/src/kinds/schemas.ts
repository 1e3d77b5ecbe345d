import {
  DAY,
  KEBAB_CASE,
  list,
  lookUp,
  matching,
  TEXT,
  TEXTS,
  unique,
  type JsonSchema,
  type Schema,
} from '@agency-lint/engine/rules'
import { CORE_KEYS } from '@agency-lint/rules-frontmatter'
import type { Ontology } from './ontology.ts'
import type { KindName } from './places.ts'

/** Any other key may be left empty. */
export const FILLED_KEYS = [
  ...CORE_KEYS,
  'task_id',
  'task_status',
  'task_priority',
  'prompt_kind',
  'research_phase',
  'name',
  'description',
]

export const FRAMEWORKS = ['RISEN', 'RISE-DX', 'ReAct', 'RISEN+ReAct', 'CoT']

const NOT_BLANK = matching('\\S', 'filled in')
const oneOf = (...values: readonly string[]): JsonSchema => ({ type: 'string', enum: values })

const VALUES: Readonly<Record<string, JsonSchema>> = {
  slug: matching(KEBAB_CASE.source, 'kebab-case: runs of a-z and digits joined by single hyphens'),
  summary: NOT_BLANK,
  created: DAY,
  updated: DAY,
  task_id: NOT_BLANK,
  task_owner: TEXT,
  task_priority: oneOf('P0', 'P1', 'P2', 'P3'),
  task_uses_prompts: TEXTS,
  task_spawns_research: TEXTS,
  task_spawns_prompts: TEXTS,
  task_affects_paths: TEXTS,
  task_blocked_by: TEXTS,
  task_supersedes: TEXTS,
  task_superseded_by: TEXTS,
  prompt_kind: oneOf('research-proposal', 'follow-up', 'tool-instruction', 'task-spec', 'general'),
  prompt_framework: oneOf(...FRAMEWORKS),
  prompt_target_agent: TEXT,
  prompt_relates_to_task: TEXT,
  prompt_spawned_from_research: TEXT,
  research_phase: oneOf('kickoff', 'synthesis', 'reflection', 'complete', 'open', 'archived'),
  research_executes_prompt: TEXT,
  research_friction_level: oneOf('FL0', 'FL1', 'FL2', 'FL3'),
  name: NOT_BLANK,
  description: NOT_BLANK,
  skill_kind: oneOf(
    'domain',
    'tool',
    'orchestrator',
    'meta',
    'discipline',
    'workflow',
    'persona',
    'analysis',
    'agent-template',
  ),
  skill_source: TEXT,
  skill_bootstrap_required: TEXT,
  skill_target_agents: list(oneOf('claude-ai', 'claude-code', 'jules', 'gemini-cli')),
  skill_bundles_tools: TEXTS,
  skill_references_skills: TEXTS,
  skill_references_research: TEXTS,
  skill_references_prompts: TEXTS,
}

export function schemaOf(kind: KindName, { shapes, statuses, taskStates }: Ontology): Schema {
  const { required, optional } = shapes[kind]
  const isSkill = kind === 'skill'
  const values = {
    ...VALUES,
    // A `type` that its place allows has decided the kind already.
    type: isSkill ? oneOf(kind, 'spec') : oneOf(kind),
    status: oneOf(...unique([...statuses, ...(isSkill ? ['deprecated'] : [])])),
    task_status: oneOf(...taskStates),
  }
  // A key that only the repository's ontology knows may hold one value or a list.
  const properties = unique([...optional, ...required]).map(
    (key) => [key, lookUp(values, key) ?? { type: ['string', 'array'] }] as const,
  )
  return {
    root: { type: 'object', required: unique(required), properties: Object.fromEntries(properties) },
    flat: { except: isSkill ? ['metadata'] : [] },
  }
}
