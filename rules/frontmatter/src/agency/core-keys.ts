import { defineCheck, listMissingKeys } from '@agency-lint/engine/rules'
import { CORE_BUT_SLUG, frontmatterExample } from '../examples.ts'
import { coreKeysOf } from './ontology-file.ts'

export default defineCheck({
  code: 'F.3.1',
  name: 'frontmatter/core-keys',
  tier: 'strict',
  docs: {
    summary:
      'A task, prompt, research document or readme has `type`, `status`, `slug`, `summary`, `created` and `updated`.',
    details:
      'One finding lists all that are missing. Skills need none of them, and the readme of a task, prompt or workspace is left to ' +
      '`frontmatter/readme-keys`. `l1_required` in `maintenance/schemas/header-ontology.json` replaces the list.',
    fix: "Adds the `type` and `slug` that the path implies, `status: draft`, and today's date. It adds no `summary`, and no key that is there but misspelt.",
    example: frontmatterExample('tasks/readme.md', CORE_BUT_SLUG, `${CORE_BUT_SLUG}\nslug: tasks`),
  },
  claims: [{ kind: 'governed', faults: ['required'], keys: coreKeysOf }],
  judge: listMissingKeys,
})
