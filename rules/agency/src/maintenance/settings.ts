import { defineSettings, fromRoot, type Document, type Repository } from '@agency-lint/engine/rules'

export const settings = defineSettings({
  rootSpecs: {
    default: [
      'AGENTS.md',
      'TASK.md',
      'PROMPT.md',
      'RESEARCH.md',
      'FOLDERS.md',
      'PRE_COMMIT.md',
      'FRUSTRATED.md',
      'MAINTENANCE.md',
    ],
    description: "The files that state the repository's rules. Absent ones are skipped.",
  },
  staleDays: {
    default: 7,
    description: 'The age in days up to which an open task is not audited for staleness.',
    schema: { type: 'integer', minimum: 1, maximum: 365 },
    variable: 'MAINT_STALE_DAYS',
  },
  retiredFolders: {
    default: ['tools/legacy'],
    description: "The folders that an open task's plan should no longer link into.",
  },
  runLogFields: {
    default: [
      'agent',
      'start_commit',
      'end_commit',
      'baseline_commit',
      'files_in_delta',
      'files_scanned',
      't1_fixes',
      't2_fixes',
      't3_tasks_created',
      't4_skipped',
      'issues_skipped',
      'notes',
    ],
    description: 'The fields that every record of the run log has once.',
  },
})

export const rootSpecsOf = (repo: Repository): Document[] =>
  repo.optionsOf(settings).rootSpecs.flatMap((path) => repo.document(fromRoot(path)) ?? [])
