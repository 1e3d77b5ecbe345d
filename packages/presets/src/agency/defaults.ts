// What `--fix` may write for a missing key: only what follows from the path or the date.
import { basename, dirname, type Default, type Entry } from '@agency-lint/engine/rules'
import { KEBAB_CASE } from './schemas.ts'

export const bareName = (folder: string): string =>
  folder.startsWith('tasks/') ? basename(folder).replace(/^\d{3}-/, '') : basename(folder)

function impliedType({ path, kind, fields }: Entry): string {
  const statesResearch = fields.all.some(({ key }) => key.startsWith('research_'))
  return basename(path) === 'readme.md' && !(kind.name === 'research' && statesResearch) ? 'index' : kind.name
}

function impliedSlug({ path }: Entry): string | undefined {
  const name = bareName(dirname(path.replace(/\/output\/SPEC\.md$/, '/SPEC.md')))
  return KEBAB_CASE.test(name) ? name : undefined
}

const EMPTY_LIST: Default = { tier: 'T2', value: () => [] }

export const CORE_DEFAULTS: Readonly<Record<string, Default>> = {
  type: { tier: 'T2', value: impliedType },
  status: { tier: 'T2', value: () => 'draft' },
  slug: { tier: 'T1', value: impliedSlug },
  created: { tier: 'T1', value: (entry, { today }) => [today, entry.value('updated') ?? today].sort()[0] },
  updated: { tier: 'T1', value: (_entry, { today }) => today },
}

export const DEFAULTS: Readonly<Record<string, Default>> = {
  ...CORE_DEFAULTS,
  task_uses_prompts: EMPTY_LIST,
  task_spawns_research: EMPTY_LIST,
  task_spawns_prompts: EMPTY_LIST,
  task_affects_paths: EMPTY_LIST,
}
