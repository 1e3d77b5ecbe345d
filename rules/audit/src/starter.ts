import type { Starter } from '@agency-lint/engine/rules'
import { placesOf } from './settings.ts'

/** Without the registry, which would have to name an owner for every document there is. */
export const starter: Starter = (repo) => {
  const { ledger, registry } = placesOf(repo)
  return {
    files: { [ledger]: '' },
    next: `\`agency-lint audit next\` names the files to review first. To track documentation too, list it in ${registry}.`,
  }
}
