// What the sections of an agency record hold.
import {
  defineQuery,
  findSection,
  isComment,
  sectionIn,
  type Entry,
  type Problem,
} from '@agency-lint/engine/rules'

const STATED_SECTIONS = ['Decision Outcome', 'Consequences'] as const

const EMPTY_SECTIONS = defineQuery('adr/empty-sections', ({ tree }) =>
  STATED_SECTIONS.filter((name) =>
    sectionIn(tree, name)?.blocks.every((block) => block.type === 'heading' || isComment(block)),
  ),
)

export function emptySection(
  { document }: Entry,
  name: (typeof STATED_SECTIONS)[number],
  advice: string,
): Problem[] {
  if (!document.read(EMPTY_SECTIONS).includes(name)) return []
  return [
    { message: `the section ${name} is empty; ${advice}`, at: findSection(document.outline, name)?.heading },
  ]
}
