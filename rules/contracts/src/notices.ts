import {
  defineQuery,
  findFences,
  joinPath,
  quote,
  unique,
  type Document,
  type Repository,
} from '@agency-lint/engine/rules'
import type { Revised } from './changes.ts'
import { folderOf } from './contracts.ts'

const hasBody = defineQuery(
  'contracts/has-body',
  ({ text }) => text.slice(findFences(text)?.blockEnd).trim() !== '',
)

export interface Notice {
  path: string
  to: string
  /** Whether it gives a reason for leaving the fixtures as they are. */
  excusesFixtures: boolean
  /** Why it does not count. */
  flaw: string | undefined
}

export const noticesFolder = (repo: Repository): string => joinPath(folderOf(repo), 'notices')

/** Of both revisions, so that dropping one does not avoid its notice. */
export const consumersOf = ({ before, after }: Revised): string[] =>
  unique([before, after].flatMap(({ entry }) => entry.values('consumers')))

/** The notices that the change adds about a contract, for one of its consumers. */
export function noticesAbout(contract: Revised, repo: Repository): Notice[] {
  const added = repo
    .filesIn(noticesFolder(repo))
    .filter((path) => path.endsWith('.md') && !contract.base.hasFile(path))
  return repo.documentsAt(added).flatMap((document) => {
    const { path, fields } = document
    const to = fields.text('to') ?? ''
    if (fields.text('contract') !== contract.id || !consumersOf(contract).includes(to)) return []
    const excusesFixtures = !/^(true|false|)$/i.test(fields.text('fixturesUnchanged') ?? '')
    return { path, to, excusesFixtures, flaw: flawOf(document, contract) }
  })
}

function flawOf(notice: Document, { before, after }: Revised): string | undefined {
  const from = notice.fields.text('from') ?? ''
  if (after.producer !== undefined && from !== after.producer && from !== before.producer)
    return `its from is not the producer, ${quote(after.producer)}`
  return notice.read(hasBody) ? undefined : 'its body is empty'
}
