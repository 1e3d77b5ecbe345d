import {
  defineCheck,
  listOf,
  quote,
  sectionKey,
  sectionsOf,
  type Comment,
  type Heading,
  type Problem,
} from '@agency-lint/engine/rules'
import { opensDynamic, closesDynamic } from '../dynamic-markers.ts'

const BEGIN = '<!-- BEGIN DYNAMIC -->'
const END = '<!-- END DYNAMIC -->'

function imbalance(begin: Comment | undefined, end: Comment | undefined): Problem | undefined {
  if (!begin) return { message: `there is no ${BEGIN}; add it above the sections that change`, at: end }
  if (!end) return { message: `there is no ${END}; add it below the sections that change`, at: begin }
  return end.start < begin.start ? { message: `${END} stands above ${BEGIN}; swap them`, at: end } : undefined
}

const isOneOf = (names: string[], { text }: Heading): boolean =>
  names.map(sectionKey).includes(sectionKey(text))

export default defineCheck({
  code: 'M.B.6',
  name: 'maintenance/readme-partition',
  tier: 'advisory',
  options: {
    files: {
      default: ['{tasks,prompts,research}/[!.]*/readme.md', '!research/{gemini,gpt,human,other}/readme.md'],
      description: 'Globs of the readmes that need the markers.',
    },
    staticSections: {
      default: [
        'Purpose',
        'What',
        'What and Why',
        'Files',
        'Navigation',
        'Linked Navigation',
        'Assumptions Log',
      ],
      description: 'The sections that belong above the markers.',
    },
    dynamicSections: {
      default: [
        'Current State',
        'Latest Synthesised Learnings',
        'Latest Synthesized Learnings',
        'Recent Activity',
        'Open Blockers',
        'Blockers',
      ],
      description: 'The sections that belong between the markers.',
    },
  },
  docs: {
    summary: `A folder's readme keeps the sections that change between \`${BEGIN}\` and \`${END}\`.`,
    details: [
      'A maintenance run can then rewrite that part and leave the rest alone. Each finding starts with a tag:',
      '',
      '- `missing-marker`: neither marker is there.',
      '- `unbalanced-marker`: one is absent, or they are in the wrong order.',
      '- `multiple-markers`: one occurs twice. The first counts.',
      '- `misplaced-section`: one of `staticSections` is below the first marker, or one of `dynamicSections` outside the two.',
    ].join('\n'),
    example: {
      failing: {
        'tasks/001-paint/readme.md':
          '---\ntype: index\n---\n\n## Purpose\n\nA blue hull.\n\n## Current State\n\nSanded.\n',
      },
      passing: {
        'tasks/001-paint/readme.md': `---\ntype: index\n---\n\n## Purpose\n\nA blue hull.\n\n${BEGIN}\n\n## Current State\n\nSanded.\n\n${END}\n`,
      },
    },
  },
  each: ({ repo, options }) => repo.documents(options.files),
  *judge({ outline }, { options }) {
    const [begin, secondBegin] = outline.comments.filter(opensDynamic)
    const [end, secondEnd] = outline.comments.filter(closesDynamic)
    if (!begin && !end) {
      const dynamic = sectionsOf(outline).flatMap(({ heading }) =>
        isOneOf(options.dynamicSections, heading) ? quote(heading.text) : [],
      )
      const advice = dynamic.length > 0 ? `move ${listOf(dynamic)} to the end, between` : 'end the file with'
      yield {
        message: `missing-marker:the part that changes is not marked; ${advice} ${BEGIN} and ${END}`,
        subject: 'missing-marker',
      }
      return
    }
    const unbalanced = imbalance(begin, end)
    if (unbalanced) yield { ...unbalanced, message: `unbalanced-marker:${unbalanced.message}` }
    const repeated = secondBegin ?? secondEnd
    if (repeated)
      yield {
        message: `multiple-markers:${secondBegin ? BEGIN : END} occurs more than once; keep one pair of markers`,
        at: repeated,
      }
    if (!begin) return

    for (const { heading } of sectionsOf(outline)) {
      const isBelowBegin = heading.start > begin.start
      const isBetween = isBelowBegin && heading.start < (end?.start ?? Infinity)
      const name = `misplaced-section:${quote(heading.text)}`
      if (isBelowBegin && isOneOf(options.staticSections, heading))
        yield { message: `${name} is a static section; move it above ${BEGIN}`, at: heading }
      else if (!isBetween && isOneOf(options.dynamicSections, heading))
        yield { message: `${name} is a dynamic section; move it between ${BEGIN} and ${END}`, at: heading }
    }
  },
})
