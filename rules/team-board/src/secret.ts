import {
  AS_JSON,
  defineCheck,
  defineQuery,
  describeSecret,
  fieldsBelow,
  findSecrets,
  unique,
  type Document,
  type Repository,
  type Secret,
  type Value,
} from '@agency-lint/engine/rules'
import { boardFiles } from './board.ts'
import { globalConfig } from './configs.ts'
import { template } from './examples.ts'

const variablesIn = (root: Value | undefined): Secret[] =>
  fieldsBelow(root).flatMap(({ field: { key, value }, pointer }) =>
    pointer.at(-2) === 'env' && value.type === 'scalar'
      ? { name: key, value: value.text, start: value.start, end: value.end }
      : [],
  )

const SURVEY = defineQuery('team-board/secrets', (content) => {
  const { root } = content.format === 'toml' ? content.data : content.read(AS_JSON)
  const secrets = findSecrets(content.text, variablesIn(root))
  return {
    isBroken: !root,
    secrets: secrets.map((secret) => ({ ...secret, at: content.spanAt(secret.start, secret.end) })),
  }
})

const filesOf = (repo: Repository): Document[] =>
  unique([...boardFiles(repo).values(), ...globalConfig(repo).flatMap(({ document }) => document ?? [])])

export default defineCheck({
  code: 'TEAM.SECRET',
  name: 'team-board/secret',
  tier: 'strict',
  docs: {
    summary: 'No file of the board, nor the global config, contains a secret.',
    details:
      'A secret is an API key that starts with `sk-`, or the value of a key of an `env` mapping that ends in `KEY`, `TOKEN`, `SECRET` or ' +
      '`PASSWORD`, unless it is empty or starts with `$`. No report shows the value, even while this check is off.',
    example: {
      failing: template('env = { DB_PASSWORD = "high-tide" }\n'),
      passing: template('env = { DB_PASSWORD = "$QUAY_PASSWORD" }\n'),
    },
  },
  // A task, team or template that does not parse has its one finding from the schema check.
  each: ({ repo }) =>
    filesOf(repo).filter(
      (document) => !document.read(SURVEY).isBroken || repo.entriesIn(document.path).length === 0,
    ),
  judge: (document) =>
    document.read(SURVEY).secrets.map((secret) => ({ message: describeSecret(secret), at: secret.at })),
  *conceal(repo) {
    for (const document of filesOf(repo)) {
      const { isBroken, secrets } = document.read(SURVEY)
      // In a broken file, there is no telling which values are secret.
      if (isBroken || secrets.length > 0)
        yield { path: document.path, values: secrets.map(({ value }) => value) }
    }
  },
})
