// The files that `new` starts a task, a prompt, a workspace and a skill with. They get no finding from the agency preset.
import { escapeMarkdown } from '@agency-lint/engine'

export interface Page {
  /** The core keys but the dates, and those of its kind. A skill has only its own, since agents refuse others. */
  keys: Readonly<
    | (Record<string, string | []> & { type: string; status: string; slug: string; summary: string })
    | { type?: undefined; name: string; description: string }
  >
  title: string
  /** By heading. */
  sections: Readonly<Record<string, string>>
}

/** By path in the new folder, the main file first. */
export type Scaffold = Readonly<Record<string, Page>>

export interface Basics {
  slug: string
  summary: string
}

export interface NewTask extends Basics {
  priority: string
  owner: string
}

export interface NewPrompt extends Basics {
  kind: string
  framework: string
  targetAgent: string
}

export interface NewResearch extends Basics {
  /** By default, the prompt with the same slug. */
  executesPrompt?: string
}

const linksTo = (...paths: string[]): string => paths.map((path) => `- [${path}](./${path})`).join('\n')

const readme = (keys: Page['keys'], title: string, purpose: string, paths: string[]): Page => ({
  keys,
  title,
  sections: {
    Purpose: `Keeps together the files for this: ${escapeMarkdown(purpose)}`,
    'Linked Navigation': linksTo(...paths),
    'Assumptions Log': '(none)\n\n<!-- BEGIN DYNAMIC -->',
    'Current State': 'Not started.\n\n<!-- END DYNAMIC -->',
  },
})

const index = (slug: string, summary: string): Page['keys'] => ({
  type: 'index',
  status: 'active',
  slug,
  summary,
})

export const taskScaffold = ({ slug, summary, priority, owner }: NewTask, number: string): Scaffold => ({
  'task.md': {
    keys: {
      type: 'task',
      status: 'active',
      slug,
      summary,
      task_id: number,
      task_status: 'open',
      task_owner: owner,
      task_priority: priority,
      task_uses_prompts: [],
      task_spawns_research: [],
      task_spawns_prompts: [],
      task_affects_paths: [],
    },
    title: `Task ${number} — ${slug}`,
    sections: {
      Goal: `This task sets out to do the following: ${escapeMarkdown(summary)}`,
      Plan: '1. Work out the steps.',
      Todo: '- [ ] Write the plan.',
      Links: linksTo('readme.md'),
    },
  },
  'readme.md': readme(
    index(`task-${number}-${slug}`, `Index of the task ${slug}.`),
    `Task ${number}`,
    summary,
    ['task.md'],
  ),
})

export const TASKS_INDEX: Page = { keys: index('tasks', 'All tasks.'), title: 'Tasks', sections: {} }

export const promptScaffold = ({ slug, summary, kind, framework, targetAgent }: NewPrompt): Scaffold => ({
  'prompt.md': {
    keys: {
      type: 'prompt',
      status: 'draft',
      slug,
      summary,
      prompt_kind: kind,
      prompt_framework: framework,
      prompt_target_agent: targetAgent,
    },
    title: `Prompt ${slug}`,
    sections: {
      Framework: `This prompt follows ${framework}. Say here why that framework fits the work.`,
      'R — Role': 'Say who the agent is, and what it knows.',
      'I — Input': '- The request in [brief.md](./brief.md).',
      'S — Steps': '1. Read the input.\n2. Do the work.\n3. Check the result against the expectations.',
      'E — Expectations': '- Name each result, and where it goes.',
      Constraints: '- The agent MUST keep to the brief.',
    },
  },
  'brief.md': {
    keys: {
      type: 'note',
      status: 'active',
      slug: `${slug}-brief`,
      summary: `The request behind the prompt ${slug}.`,
    },
    title: 'Brief',
    sections: { Request: `The request was: ${escapeMarkdown(summary)}` },
  },
  'readme.md': readme(index(`prompt-${slug}`, `Index of the prompt ${slug}.`), `Prompt ${slug}`, summary, [
    'prompt.md',
    'brief.md',
  ]),
})

const RESEARCH_FOLDERS = {
  workspace: 'Notes and logs made during the work.',
  synthesis: 'The method, the state and what was learnt.',
  reflection: 'Critique of the work, and its friction log.',
  output: 'The result.',
}

export const researchScaffold = ({ slug, summary, executesPrompt = slug }: NewResearch): Scaffold => ({
  'readme.md': readme(
    {
      type: 'research',
      status: 'active',
      slug,
      summary,
      research_phase: 'kickoff',
      research_executes_prompt: executesPrompt,
      research_friction_level: 'FL0',
    },
    `Research ${slug}`,
    summary,
    Object.keys(RESEARCH_FOLDERS).map((name) => `${name}/`),
  ),
  ...Object.fromEntries(
    Object.entries(RESEARCH_FOLDERS).map(([name, purpose]) => [
      `${name}/readme.md`,
      { keys: index(`${slug}-${name}`, purpose), title: `${slug}: ${name}`, sections: { Purpose: purpose } },
    ]),
  ),
})

export const skillScaffold = ({ slug, summary }: Basics): Scaffold => ({
  'SKILL.md': {
    keys: { name: slug, description: summary },
    title: slug,
    sections: {
      'When to use': 'Name the requests that call for this skill.',
      Steps: '1. Say what the agent is to do.',
    },
  },
  'readme.md': readme(index(`skill-${slug}`, `Index of the skill ${slug}.`), `Skill ${slug}`, summary, [
    'SKILL.md',
  ]),
})
