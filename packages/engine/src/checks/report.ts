import { escapeMarkdown } from '../markdown/destinations.ts'
import type { Repository } from '../model/repository.ts'
import { escapeControls } from '../util/wording.ts'

/** What `agency-lint report NAME` prints. It judges nothing, so tiers and waivers do not apply. */
export interface Report {
  name: string
  make(repo: Repository): { json: object; markdown: string }
}

/** A table in which every cell stays text. */
export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell) => escapeControls(escapeMarkdown(String(cell)))).join(' | ')} |`
  return [line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n')
}
