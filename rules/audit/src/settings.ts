import { defineSettings, fromRoot, joinPath, memoize, type Repository } from '@agency-lint/engine/rules'

export const SOURCE_EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'py']

const NAMES = { type: 'array', items: { type: 'string', minLength: 1 } }

export const settings = defineSettings({
  dir: {
    default: '.agency/audit',
    description: 'The folder of the ledger, the documentation registry and the acceptance specs.',
  },
  files: {
    default: [`**/*.{${SOURCE_EXTENSIONS.join()}}`],
    description: 'Globs of the files that are to be reviewed.',
    schema: NAMES,
  },
  categories: {
    default: ['naming', 'type-annotations', 'error-messages', 'config-docs'],
    description: 'What a review can be about.',
    schema: { ...NAMES, minItems: 1, uniqueItems: true },
  },
  maxAgeDays: {
    default: undefined as number | undefined,
    description: 'How many days a review lasts. By default, for good.',
    schema: { type: 'integer', minimum: 0 },
  },
  auditor: {
    default: undefined as string | undefined,
    description: 'The agent that reviews, and so must not change what it reviews.',
  },
  docs: {
    default: ['README.md', 'docs/**/*.md'],
    description: 'Globs of the documents that the registry must list.',
    schema: NAMES,
  },
})

export function placesOf(repo: Repository): { ledger: string; registry: string; specs: string } {
  const at = (name: string): string => joinPath(fromRoot(repo.optionsOf(settings).dir), name)
  return { ledger: at('ledger.jsonl'), registry: at('docs.yaml'), specs: at('specs') }
}

/** The regular files that are to be reviewed. */
export const scopeOf = memoize(
  (repo: Repository): ReadonlySet<string> =>
    new Set(repo.glob(repo.optionsOf(settings).files).filter((path) => !repo.isOpaque(path))),
)
