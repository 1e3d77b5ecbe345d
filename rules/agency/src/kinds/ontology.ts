// The keys, vocabularies and headings of each kind: built in, and replaced field by field by the repository's own file.
import type { FileTree } from '@agency-lint/engine/rules'
import { CORE_KEYS, listIn, ONTOLOGY_FILE } from '@agency-lint/rules-frontmatter'
import { KIND_NAMES, type KindName } from './places.ts'

export const CLOSED_TASK_STATES = ['done', 'updated', 'abandoned']
export const ACTIVE_TASK_STATES = ['open', 'in_progress', 'blocked']

export interface Shape {
  required: readonly string[]
  optional: readonly string[]
  headings: readonly string[]
}

export interface Ontology {
  coreKeys: readonly string[]
  statuses: readonly string[]
  taskStates: readonly string[]
  shapes: Readonly<Record<KindName, Shape>>
}

/** `required` is on top of the core keys, but for skills, whose core keys are optional. */
const SHAPES: Readonly<Partial<Record<KindName, Partial<Shape>>>> = {
  task: {
    required: [
      'task_id',
      'task_status',
      'task_owner',
      'task_priority',
      'task_uses_prompts',
      'task_spawns_research',
      'task_spawns_prompts',
      'task_affects_paths',
    ],
    optional: ['task_blocked_by', 'task_supersedes', 'task_superseded_by'],
    headings: ['Goal', 'Plan', 'Todo', 'Links'],
  },
  prompt: {
    required: ['prompt_kind', 'prompt_framework', 'prompt_target_agent'],
    optional: ['prompt_relates_to_task', 'prompt_spawned_from_research'],
    headings: ['Framework', 'R — Role', 'I — Input', 'S — Steps', 'E — Expectations', 'Constraints'],
  },
  research: { required: ['research_phase', 'research_executes_prompt', 'research_friction_level'] },
  skill: {
    required: ['name', 'description'],
    optional: [
      'skill_kind',
      'skill_source',
      'skill_bootstrap_required',
      'skill_target_agents',
      'skill_bundles_tools',
      'skill_references_skills',
      'skill_references_research',
      'skill_references_prompts',
    ],
  },
}

export function ontologyOf(tree: FileTree): Ontology {
  const file = tree.document(ONTOLOGY_FILE)
  const own = (...pointer: string[]): string[] | undefined => listIn(file, pointer)
  // An empty vocabulary would let no document pass.
  const vocabulary = (field: string): string[] | undefined => (own(field)?.length ? own(field) : undefined)
  const coreKeys = own('l1_required') ?? CORE_KEYS
  const shapeOf = (kind: KindName): Shape => {
    const { required = [], optional = [], headings = [] } = SHAPES[kind] ?? {}
    return {
      required:
        own('types', kind, 'required_keys') ?? (kind === 'skill' ? required : [...coreKeys, ...required]),
      optional: [...CORE_KEYS, ...required, ...optional, ...(own('types', kind, 'recommended_keys') ?? [])],
      headings: own('types', kind, 'required_headings') ?? headings,
    }
  }
  return {
    coreKeys,
    statuses: vocabulary('status_values') ?? ['draft', 'active', 'blocked', 'completed', 'archived'],
    taskStates: vocabulary('task_status_values') ?? [...ACTIVE_TASK_STATES, ...CLOSED_TASK_STATES],
    shapes: Object.fromEntries(KIND_NAMES.map((kind) => [kind, shapeOf(kind)])) as Ontology['shapes'],
  }
}
