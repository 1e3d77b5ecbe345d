// The agency layout, declared for the general mechanisms.
import {
  basename,
  keysOf,
  type Claim,
  type EdgeRule,
  type Kind,
  type Repository,
  type Schema,
} from '@agency-lint/engine/rules'
import { bareName, DEFAULTS } from './defaults.ts'
import { ACTIVE_TASK_STATES, CLOSED_TASK_STATES, ontologyOf, type Ontology } from './ontology.ts'
import { documentsOfKind, KIND_NAMES, PROVIDERS, TASK_FOLDERS, type KindName } from './places.ts'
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
  skill_references_skills: { to: 'skill', match: /^([^]*?)(?::embed)?$/ },
  skill_references_research: { to: 'research' },
  skill_references_prompts: { to: 'prompt' },
} satisfies Record<string, EdgeRule>

const unreportedIn = (schema: Schema): Claim[] => [
  { faults: ['empty'], keys: keysOf(schema).filter((key) => !FILLED_KEYS.includes(key)) },
  // The prompts pack has more to say about it.
  { faults: ['enum'], keys: ['prompt_framework'] },
  // Only `graph` lists such a loop.
  { faults: ['cycle'], keys: ['task_supersedes'] },
]

const reopens = (from: string, to: string): boolean =>
  CLOSED_TASK_STATES.includes(from) && ACTIVE_TASK_STATES.includes(to)

const task = ({ taskStates }: Ontology): Partial<Kind> => ({
  id: 'task_id',
  folders: [
    {
      match: TASK_FOLDERS,
      documents: ['task.md'],
      siblings: ['task.md', 'readme.md'],
      names: (folder) => [bareName(folder), basename(folder), basename(folder).slice(0, 3)],
    },
  ],
  when: [
    { if: [{ key: 'task_status', in: ['blocked', 'abandoned'] }], siblings: ['notes.md'] },
    { if: [ONCE_CLOSED], siblings: ['friction-log.md'] },
  ],
  edges: {
    ...EDGES,
    task_blocked_by: { to: 'task', acyclic: true },
    task_supersedes: { to: 'task', inverse: 'task_superseded_by', acyclic: true },
    task_superseded_by: { to: 'task', inverse: 'task_supersedes' },
  },
  lifecycle: {
    key: 'task_status',
    closed: CLOSED_TASK_STATES,
    transitions: Object.fromEntries(
      taskStates.map((from) => [from, taskStates.filter((to) => to !== from && !reopens(from, to))]),
    ),
  },
  needsAnEdge: true,
})

const PROMPT: Partial<Kind> = {
  folders: [
    { match: 'prompts/[!.]*', documents: ['prompt.md'], siblings: ['prompt.md', 'brief.md', 'readme.md'] },
  ],
  edges: {
    ...EDGES,
    prompt_relates_to_task: { to: 'task', inverse: ['task_uses_prompts', 'task_spawns_prompts'] },
  },
  needsAnEdge: true,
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
  lifecycle: {
    key: 'research_phase',
    closed: ['complete'],
    // The prose of a closed workspace is evidence. Other rules keep its readmes current.
    sealed: { except: ['readme.md'], label: 'workspace', advice: 'write a follow-up prompt instead' },
  },
  needsAnEdge: true,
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
  return KIND_NAMES.map((name) => {
    const schema = schemaOf(name, ontology)
    return {
      name,
      family: 'governed',
      files: () => documentsOfKind(repo, name),
      schema,
      typing: 'lenient',
      placeholder: 'REPLACE',
      defaults: DEFAULTS,
      sections: ontology.shapes[name].headings,
      aliases: ['slug'],
      edges: EDGES,
      confusedWith: KIND_NAMES,
      unreported: unreportedIn(schema),
      ...particular[name],
    }
  })
}
