// The agency layout, declared for the general mechanisms.
import { basename, type EdgeRule, type Kind, type Repository, type Route } from '@agency-lint/engine/rules'
import { bareName, DEFAULTS } from './defaults.ts'
import { ACTIVE_TASK_STATES, CLOSED_TASK_STATES, CORE_KEYS, ontologyOf, type Ontology } from './ontology.ts'
import {
  documentsOfKind,
  FOLDER_READMES,
  KIND_NAMES,
  PROVIDERS,
  TASK_FOLDERS,
  type KindName,
} from './places.ts'
import { FILLED_KEYS, schemaOf } from './schemas.ts'

const ONCE_CLOSED = { key: 'task_status', in: CLOSED_TASK_STATES }

/** These must resolve in whichever governed document they stand. */
export const EDGES = {
  task_uses_prompts: { to: 'prompt' },
  task_spawns_prompts: { to: 'prompt', resolvesWhen: ONCE_CLOSED },
  task_spawns_research: { to: 'research', resolvesWhen: ONCE_CLOSED },
  task_blocked_by: { to: 'task' },
  task_supersedes: { to: 'task' },
  task_superseded_by: { to: 'task' },
  prompt_relates_to_task: { to: 'task' },
  prompt_spawned_from_research: { to: 'research' },
  research_executes_prompt: { to: 'prompt' },
  skill_references_skills: { to: 'skill', suffix: ':embed' },
  skill_references_research: { to: 'research' },
  skill_references_prompts: { to: 'prompt' },
} satisfies Record<string, EdgeRule>

const routesFor = ({ coreKeys }: Ontology): Route[] => [
  {
    faults: ['required', 'empty'],
    keys: [...CORE_KEYS, ...coreKeys],
    files: FOLDER_READMES,
    by: 'frontmatter/readme-keys',
  },
  { faults: ['required'], keys: [...CORE_KEYS, ...coreKeys], by: 'frontmatter/core-keys' },
  { faults: ['empty'], keys: FILLED_KEYS, by: 'frontmatter/value-shape' },
  { faults: ['empty'], by: null },
  { faults: ['enum'], keys: ['type', 'status'], by: 'frontmatter/valid' },
  { faults: ['value'], keys: ['slug'], keywords: ['pattern'], by: 'frontmatter/valid' },
  { faults: ['value'], keywords: ['format'], by: 'frontmatter/date' },
  { faults: ['enum'], keys: ['task_priority'], by: 'frontmatter/task-priority' },
  { faults: ['enum'], keys: ['skill_kind'], by: 'frontmatter/skill-kind' },
  // The prompts pack has more to say about it.
  { faults: ['enum'], keys: ['prompt_framework'], by: null },
  {
    faults: ['dangling', 'wrong-kind'],
    keys: Object.keys(EDGES).filter((key) => key.startsWith('skill_')),
    by: 'linkage/skill-references',
  },
  { faults: ['wrong-kind'], by: 'linkage/wrong-kind' },
]

const reopens = (from: string, to: string): boolean =>
  CLOSED_TASK_STATES.includes(from) && ACTIVE_TASK_STATES.includes(to)

const task = ({ taskStates }: Ontology): Partial<Kind> => ({
  id: 'task_id',
  folders: [
    {
      match: TASK_FOLDERS,
      documents: ['task.md'],
      siblings: [
        'task.md',
        'readme.md',
        { file: 'notes.md', when: { key: 'task_status', in: ['blocked', 'abandoned'] } },
        { file: 'friction-log.md', when: ONCE_CLOSED },
      ],
      names: (folder) => [bareName(folder), basename(folder), basename(folder).slice(0, 3)],
    },
  ],
  edges: {
    ...EDGES,
    task_blocked_by: { to: 'task', acyclic: true },
    task_supersedes: { to: 'task', inverse: 'task_superseded_by' },
    task_superseded_by: { to: 'task', inverse: 'task_supersedes' },
  },
  lifecycle: {
    key: 'task_status',
    closed: CLOSED_TASK_STATES,
    transitions: Object.fromEntries(
      taskStates.map((from) => [from, taskStates.filter((to) => to !== from && !reopens(from, to))]),
    ),
  },
  routes: [
    { faults: ['duplicate'], by: 'linkage/duplicate-id' },
    { faults: ['cycle'], by: 'lifecycle/blocker-cycle' },
    { faults: ['inverse'], by: 'lifecycle/supersession-reciprocal' },
    // A state that the repository's ontology adds gives a way round, which makes the move a skip.
    { faults: ['transition', 'skipped'], by: 'lifecycle/task-reopened' },
    { faults: ['sibling'], keys: ['friction-log.md'], by: 'friction/closed-task-has-log' },
  ],
})

const PROMPT: Partial<Kind> = {
  folders: [
    { match: 'prompts/[!.]*', documents: ['prompt.md'], siblings: ['prompt.md', 'brief.md', 'readme.md'] },
  ],
  edges: {
    ...EDGES,
    prompt_relates_to_task: { to: 'task', inverse: ['task_uses_prompts', 'task_spawns_prompts'] },
  },
  routes: [{ faults: ['inverse'], by: 'linkage/task-lists-prompt' }],
}

const RESEARCH: Partial<Kind> = {
  folders: [
    {
      match: ['research/[!.]*', `!${PROVIDERS}`],
      documents: ['readme.md', 'output/SPEC.md'],
      siblings: ['readme.md'],
    },
    {
      match: `${PROVIDERS}/[!.]*`,
      documents: ['result.md'],
      siblings: ['result.md'],
      names: (folder) => [basename(folder), folder.slice('research/'.length)],
    },
  ],
  lifecycle: { key: 'research_phase', closed: ['complete'] },
}

const SKILL: Partial<Kind> = { folders: [{ match: 'skills/[!.]*', documents: ['SKILL.md'] }] }

export function governedKinds(repo: Repository): Kind[] {
  const ontology = ontologyOf(repo)
  const particular: Partial<Record<KindName, Partial<Kind>>> = {
    task: task(ontology),
    prompt: PROMPT,
    research: RESEARCH,
    skill: SKILL,
  }
  return KIND_NAMES.map((name) => ({
    name,
    files: () => documentsOfKind(repo, name),
    schema: schemaOf(name, ontology),
    typing: 'lenient',
    placeholder: 'REPLACE',
    defaults: DEFAULTS,
    sections: ontology.shapes[name].headings,
    aliases: ['slug'],
    edges: EDGES,
    confusedWith: KIND_NAMES,
    ...particular[name],
    routes: [...(particular[name]?.routes ?? []), ...routesFor(ontology)],
  }))
}
