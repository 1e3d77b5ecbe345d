import {
  basename,
  defineCheck,
  dirname,
  listOf,
  unique,
  type Document,
  type Problem,
} from '@agency-lint/engine/rules'
import { listIn, ONTOLOGY_FILE } from './ontology-file.ts'

const MIRRORS = `${dirname(ONTOLOGY_FILE)}/{l1-vault-core,l2-?*}.schema.json`

function* drift(mirror: Document, ontology: Document | undefined): Iterable<Problem> {
  const kind = /^l2-(.+)\.schema\.json$/.exec(basename(mirror.path))?.[1]
  const pointer = kind === undefined ? ['l1_required'] : ['types', kind, 'required_keys']
  const [own, wanted] = [listIn(mirror, ['required']), listIn(ontology, pointer)]
  if (!own || !wanted) return
  const lacking = unique(wanted.filter((key) => !own.includes(key)))
  const extra = unique(own.filter((key) => !wanted.includes(key)))
  const repairs = [
    ...(lacking.length > 0 ? [`add ${listOf(lacking)}`] : []),
    ...(extra.length > 0 ? [`remove ${listOf(extra)}`] : []),
  ]
  if (repairs.length === 0) return
  yield {
    message: `required differs from ${pointer.join('.')} in ${basename(ONTOLOGY_FILE)}; ${repairs.join(', and ')}`,
    at: mirror.fields.get('required'),
    subject: [...lacking, ...extra],
  }
}

export default defineCheck({
  code: 'FM.SCHEMA',
  name: 'frontmatter/schema-files',
  tier: 'strict',
  docs: {
    summary: "The repository's own ontology is a JSON object, and the schemas that mirror it agree with it.",
    details:
      `Where \`${ONTOLOGY_FILE}\` exists, its \`l1_required\`, \`status_values\` and \`task_status_values\` replace the built-in lists, ` +
      'and so do `required_keys` and `required_headings` under `types.<kind>`. `recommended_keys` adds optional keys. ' +
      'While the file cannot be read, the built-in lists apply.\n\n' +
      'Beside it, `l1-vault-core.schema.json` mirrors `l1_required`, and `l2-<kind>.schema.json` the `required_keys` of a kind. ' +
      'A mirror need not exist. One that does is JSON, and its `required` has the same keys in any order.',
    example: {
      given: { [ONTOLOGY_FILE]: '{ "l1_required": ["type", "slug"] }\n' },
      failing: { 'maintenance/schemas/l1-vault-core.schema.json': '{ "required": ["slug"] }\n' },
      passing: { 'maintenance/schemas/l1-vault-core.schema.json': '{ "required": ["slug", "type"] }\n' },
    },
  },
  each: ({ repo }) => (repo.hasFile(ONTOLOGY_FILE) ? repo.documents([ONTOLOGY_FILE, MIRRORS]) : []),
  *judge(file, { repo }) {
    const { root, problem } = file.data
    const isOntology = file.path === ONTOLOGY_FILE
    const advice = isOntology ? '; the built-in ontology applies until it is fixed' : ''
    if (problem)
      yield { message: (file.problem ?? problem).message + advice, at: problem.at, subject: 'unreadable' }
    else if (!isOntology) yield* drift(file, repo.document(ONTOLOGY_FILE))
    else if (root.type !== 'mapping') yield { message: `this is not a JSON object${advice}`, at: root }
  },
})
