import { defineCheck, listOf, toList } from '@agency-lint/engine/rules'
import { CORE_BUT_SLUG, frontmatterExample } from '../examples.ts'
import { coreKeysOf } from './ontology-file.ts'

const FOLDER_READMES = [
  'tasks/[0-9][0-9][0-9]-?*/readme.md',
  '{prompts,research}/*/readme.md',
  '!research/{gemini,gpt,human,other}/readme.md',
]

export default defineCheck({
  code: 'F.5.MISSING-KEY',
  name: 'frontmatter/readme-keys',
  tier: 'strict',
  docs: {
    summary: 'The readme of a task, prompt or research workspace has a value for every core key.',
    details:
      'The core keys are `type`, `status`, `slug`, `summary`, `created` and `updated`. One finding lists all that are missing or empty.',
    fix: 'Fills in what `frontmatter/core-keys` would add.',
    example: frontmatterExample(
      'tasks/001-paint/readme.md',
      `${CORE_BUT_SLUG}\nslug:`,
      `${CORE_BUT_SLUG}\nslug: task-001-paint`,
    ),
  },
  claims: [{ kind: 'governed', faults: ['required', 'empty'], keys: coreKeysOf, files: FOLDER_READMES }],
  *judge({ faults }) {
    if (faults.length === 0) return
    const clause = (wanted: string, state: string): string[] => {
      const keys = faults.filter(({ fault }) => fault === wanted).map(({ key = '' }) => key)
      return keys.length === 0 ? [] : [`${listOf(keys)} ${keys.length === 1 ? 'is' : 'are'} ${state}`]
    }
    const found = [...clause('required', 'missing'), ...clause('empty', 'empty')].join(', and ')
    yield {
      message: `${found}; give ${faults.length === 1 ? 'it' : 'each'} a value`,
      at: faults.find(({ at }) => at)?.at,
      subject: faults.map(({ key = '' }) => key),
      fix: faults.flatMap(({ fix }) => toList(fix)),
    }
  },
})
