// Whether a section has its shape. One that does not is judged no further.
import type { Context, Span } from '@agency-lint/engine/rules'
import {
  bodySections,
  itemsOf,
  type Block,
  type Body,
  type BodySection,
  type Item,
  type Shape,
} from './body.ts'

interface ShapeRule {
  /** For messages. */
  wanted: string
  /** It has a block of one of these forms. */
  needs: readonly Block['form'][]
  /** It may have these besides. */
  allows?: readonly Block['form'][]
  /** What an item lacks, if anything. */
  lackOf?: (item: Item) => string | false
}

const SHAPES: Readonly<Record<Shape, ShapeRule>> = {
  prose: { wanted: 'paragraphs, without a list', needs: ['paragraph'], allows: ['table', 'quote'] },
  numbered: { wanted: 'a numbered list only', needs: ['numbered list'] },
  bullets: { wanted: 'a bullet list only', needs: ['bullet list'] },
  checkboxes: {
    wanted: 'a list of checkboxes only',
    needs: ['bullet list', 'numbered list'],
    lackOf: ({ checked }) => checked === null && 'a checkbox',
  },
  links: {
    wanted: 'a bullet list only, with a link in every item',
    needs: ['bullet list'],
    lackOf: ({ urls }) => urls.length === 0 && 'a link',
  },
}

export function misfitOf(body: Body): { message: string; at: Span } | undefined {
  const { wanted, needs, allows = [], lackOf } = SHAPES[body.shape]
  const misfit = (found: string, at: Span): { message: string; at: Span } => ({
    message: `the section ${body.name} ${found}; it must hold ${wanted}`,
    at,
  })
  const stray = body.blocks.find(({ form }) => !needs.includes(form) && !allows.includes(form))
  if (stray) return misfit(`has a ${stray.form}`, stray)
  if (!body.blocks.some(({ form }) => needs.includes(form)))
    return misfit(`has no ${body.shape === 'prose' ? 'paragraph' : 'list'}`, body.heading)
  for (const item of itemsOf(body)) {
    const lack = lackOf?.(item)
    if (lack) return misfit(`has an item without ${lack}`, item)
  }
  return undefined
}

/** The `each` of a check on sections that have their shape. */
export const sectionsInShape =
  (isWanted: (section: BodySection) => boolean) =>
  (context: Pick<Context, 'repo'>): BodySection[] =>
    bodySections(context).filter((section) => isWanted(section) && !misfitOf(section))
