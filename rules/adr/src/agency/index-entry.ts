import { basename, escapeMarkdown, urlTo } from '@agency-lint/engine/rules'
import { AGENCY_INDEX } from './records.ts'

/** A record's line in the index, without its bullet. */
export function indexEntry(path: string, summary: string | undefined, status: string | undefined): string {
  const name = basename(path)
  const link = `[${/[`\n]/.test(name) ? escapeMarkdown(name) : `\`${name}\``}](./${urlTo(AGENCY_INDEX, path)})`
  const notes = [summary && escapeMarkdown(summary), status && `\`adr_status: ${status}\`.`].filter(Boolean)
  return notes.length > 0 ? `${link} — ${notes.join(' ')}` : link
}
