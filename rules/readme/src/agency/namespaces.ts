import { defineCheck, groupBy, keysOf, namesUnder, unique, type Kind } from '@agency-lint/engine/rules'
import { readmeExample } from '../examples.ts'
import { theReadme } from '../readme.ts'

const LEAST_USERS = 3

const prefixesOf = (keys: readonly string[]): string[] =>
  unique(keys.flatMap((key) => /^[a-z][a-z\d]*_/i.exec(key)?.[0] ?? []))

const declaredKeys = ({ schema, edges = {}, id = '', lifecycle }: Kind): string[] => [
  ...keysOf(schema),
  ...Object.keys(edges),
  id,
  lifecycle?.key ?? '',
]

export default defineCheck({
  code: 'README.R.6',
  name: 'readme/namespaces',
  tier: 'advisory',
  docs: {
    summary: 'The README mentions every family of frontmatter keys that has come into use.',
    details:
      'A family is the keys with one prefix, such as `fare_`. It is in use once three of the documents that the preset checks have such a key. ' +
      'Prefixes that a kind declares need no mention.',
    example: {
      given: Object.fromEntries(
        ['tasks', 'prompts', 'research'].map((folder) => [
          `${folder}/readme.md`,
          '---\nfare_zone: north\n---\n',
        ]),
      ),
      ...readmeExample('Plans for a ferry.', 'The `fare_*` keys say which tariff applies.'),
    },
  },
  each: theReadme,
  *judge(readme, { repo }) {
    const known = new Set(prefixesOf([...repo.kinds.flatMap(declaredKeys), ...(namesUnder(readme) ?? [])]))
    const uses = repo.kinds
      .filter(({ schema }) => schema?.flat)
      .flatMap(({ name }) => repo.entries(name))
      .flatMap(({ path, fields }) =>
        prefixesOf(fields.all.map(({ key }) => key)).map((prefix) => ({ prefix, path })),
      )
    for (const [prefix, users] of groupBy(uses, (use) => use.prefix)) {
      if (users.length < LEAST_USERS || known.has(prefix)) continue
      yield {
        message: `${users.length} documents have ${prefix}* keys, ${users[0]?.path ?? ''} among them; say here what these keys are for`,
        subject: prefix,
      }
    }
  },
})
