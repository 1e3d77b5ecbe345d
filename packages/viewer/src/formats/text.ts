import { escapeControls } from '@agency-lint/engine'
import type { Cycle } from '../detect.ts'
import type { Link } from '../links.ts'
import type { Survey } from '../survey.ts'

export const describeCycle = ({ loop }: Cycle): string =>
  [...loop, ...loop.slice(0, 1)].map(({ name }) => name).join(' -> ')

const describeLink = ({ source, key, written }: Link): string => `  - ${source} --[${key}]--> ${written}`

const section = (title: string, lines: string[] | undefined): string[] =>
  lines ? ['', `## ${title} (${lines.length})`, ...(lines.length > 0 ? lines : ['(none)'])] : []

export function text({ slugs, links, cycles, dangling, orphans, focus }: Survey): string {
  const lines = [
    `# fm-graph — ${slugs.length} slugs, ${links.length} edges`,
    ...section('Edges', focus && links.map(describeLink)),
    ...section(
      'Cycles',
      cycles?.map((cycle, index) => `  ${index + 1}. ${describeCycle(cycle)}`),
    ),
    ...section(
      'Dangling',
      dangling?.map((link) => `${describeLink(link)}  (target missing)`),
    ),
    ...section(
      'Orphans',
      orphans?.map(({ name, document }) => `  - ${name}  (${document.path})`),
    ),
  ]
  return lines.map((line) => `${escapeControls(line)}\n`).join('')
}
