// What `--fix` may write for a missing key: only what follows from the path or the date.
import { basename, dirname, KEBAB_CASE, type Default, type Entry } from '@agency-lint/engine/rules'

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

const EMPTY_LIST: Default = { isInferred: true, value: () => [] }

export const CORE_DEFAULTS: Readonly<Record<string, Default>> = {
  type: { isInferred: true, value: impliedType },
  status: { isInferred: true, value: () => 'draft' },
  slug: { value: impliedSlug },
  created: { value: (entry, { today }) => [today, entry.value('updated') ?? today].sort()[0] },
  updated: { value: (_entry, { today }) => today },
}

export const DEFAULTS: Readonly<Record<string, Default>> = {
  ...CORE_DEFAULTS,
  task_uses_prompts: EMPTY_LIST,
  task_spawns_research: EMPTY_LIST,
  task_spawns_prompts: EMPTY_LIST,
  task_affects_paths: EMPTY_LIST,
}
