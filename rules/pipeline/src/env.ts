import {
  defineCheck,
  describeSecret,
  findSecrets,
  knownAt,
  type Concealed,
  type Entry,
  type Problem,
  type Secret,
  type Value,
} from '@agency-lint/engine/rules'
import { assignmentsIn } from './assignments.ts'
import { allDeploymentFiles, problemIn, type DeploymentFile, type Scan } from './deployment-files.ts'
import { deployment } from './examples.ts'
import { itemsOf, kindName } from './runs.ts'

const KEY = 'environment_variables'
const VARIABLE_NAME = /^[A-Za-z_][A-Za-z0-9_]*$/

const SECRETS: Scan<Secret> = {
  name: 'pipeline/secrets',
  from: (text) => findSecrets(text, assignmentsIn(text)),
}

export default defineCheck({
  code: 'PIPE.ENV',
  name: 'pipeline/env',
  tier: 'strict',
  docs: {
    summary: '`environment_variables` lists names only, and no deployment file contains a secret.',
    details:
      'A secret is an API key that starts with `sk-`, or the value after an upper-case name that ends in `KEY`, `TOKEN`, `SECRET` or ' +
      '`PASSWORD` and its `=` or `:`, unless it is empty or starts with `$`. No report shows the value, even while this check is off.',
    example: {
      failing: deployment({ 'deploy.sh': 'export DB_PASSWORD=high-tide\n' }),
      passing: deployment({ 'deploy.sh': 'export DB_PASSWORD=$QUAY_PASSWORD\n' }),
    },
  },
  each: ({ repo }): (Entry | DeploymentFile)[] => [
    ...repo.entries(kindName('deployment')),
    ...allDeploymentFiles(repo),
  ],
  judge: (subject) =>
    'scan' in subject
      ? subject.scan(SECRETS).map((secret) => problemIn(subject, secret.at, describeSecret(secret)))
      : notNames(subject),
  *conceal(repo) {
    for (const config of repo.entries(kindName('deployment'))) yield* concealedIn(config)
    for (const file of allDeploymentFiles(repo)) {
      const values = file.scan(SECRETS).map(({ value }) => value)
      if (values.length > 0) yield { path: file.path, values }
    }
  },
})

function notNames(config: Entry): Problem[] {
  return (itemsOf(config, KEY) ?? []).flatMap((pointer) => {
    const item = knownAt(config, pointer)
    if (item?.type !== 'scalar' || VARIABLE_NAME.test(item.text)) return []
    return {
      message: `${KEY}[${pointer[1] ?? 0}] is not the name of a variable; give the name alone, never a value`,
      at: item,
      subject: KEY,
    }
  })
}

/** Looks past the schema, whose own messages quote what breaks it. */
function concealedIn({ path, problem, fields }: Entry): Concealed[] {
  const values = valuesIn(fields.root)
  // In a broken file, there is no telling which values are secret.
  return problem || values.length > 0 ? [{ path, values }] : []
}

/** The secrets in any text below `value`, which stands under `keys`, and all that is no name under `environment_variables`. */
function valuesIn(value: Value | undefined, keys: string[] = []): string[] {
  if (value?.type === 'list') return value.items.flatMap((item) => valuesIn(item, keys))
  if (value?.type === 'mapping')
    return value.fields.flatMap((field) => valuesIn(field.value, [...keys, field.key]))
  if (!value) return []
  const { text } = value
  if (keys[0] === KEY && (keys.length > 1 || !VARIABLE_NAME.test(text))) return [text]
  const whole = { name: keys.at(-1), value: text, start: 0, end: text.length }
  return findSecrets(text, [whole, ...assignmentsIn(text)]).map((secret) => secret.value)
}
