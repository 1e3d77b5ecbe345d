// Small records for the checks' examples.
import { BEGIN, END } from './agency/block.ts'

export const UTC = 'decisions/0001-use-utc.md'
export const OFFSETS = 'decisions/0002-use-offsets.md'

const SECTIONS = {
  'Context and Problem Statement': 'Two ports read one timetable differently.',
  'Decision Drivers': '- One correct answer.',
  'Considered Options': '- Local time.\n- UTC.',
  'Decision Outcome': 'Stored times MUST be in UTC.',
  Consequences: '- Old files are converted once.',
}

type Changes = Readonly<Record<string, string | null>>

/** A sound agency record at `path`, but for the keys and sections that are given. `null` leaves one out. */
export function agencyRecord(
  path: string,
  keys: Changes = {},
  sections: Changes = {},
): Record<string, string> {
  const slug = path.slice('decisions/'.length, -'.md'.length)
  const written = (parts: Changes, write: (name: string, value: string) => string): string =>
    Object.entries(parts)
      .map(([name, value]) => (value === null ? '' : write(name, value)))
      .join('')
  const sound = {
    type: 'adr',
    status: 'active',
    slug,
    summary: 'How times are stored.',
    created: '2026-03-02',
    updated: '2026-03-02',
    adr_id: `ADR-${slug.slice(0, 4)}`,
    adr_status: 'Accepted',
  }
  const head = written({ ...sound, ...keys }, (key, value) => `${key}: ${value}\n`)
  const body = written({ ...SECTIONS, ...sections }, (name, text) => `\n## ${name}\n\n${text}\n`)
  return { [path]: `---\n${head}---\n${body}` }
}

export const UTC_RULES =
  '### MUST\n- Stored times MUST be in UTC. [ADR-0001]\n\n**Contributing ADRs:** ADR-0001.\n'

export const agentsFile = (body: string): Record<string, string> => ({
  'AGENTS.md': `${BEGIN}\n${body}${END}\n`,
})

/** A record in Michael Nygard's form, in `docs/adr`. */
export function nygardRecord(
  number: number,
  status: string | null = 'Accepted',
  title = `${number}. Store times`,
): Record<string, string> {
  const section = status === null ? '' : `\n## Status\n\n${status}\n`
  return {
    [`docs/adr/000${number}-times.md`]: `# ${title}\n${section}\n## Decision\n\nWe store times in UTC.\n`,
  }
}
