import { countOf, defineCheck } from '@agency-lint/engine/rules'
import { sectionExample, TASK } from '../examples.ts'
import { sectionsInShape } from './shapes.ts'

export default defineCheck({
  code: 'F.B.4',
  name: 'frontmatter/body-length',
  tier: 'strict',
  optIn: 'check-body',
  docs: {
    summary: 'The prose of a Goal, Framework or Role is neither too short nor too long.',
    details:
      'Goal and R — Role need 20 characters of paragraph text. Goal has at most three paragraphs, and Framework two.',
    example: sectionExample(TASK, 'Goal', 'Paint it.', 'Paint the hull before the season opens.'),
  },
  each: sectionsInShape(({ shape }) => shape === 'prose'),
  *judge({ name, heading, blocks, leastCharacters = 0, mostParagraphs = Infinity }) {
    const paragraphs = blocks.filter(({ form }) => form === 'paragraph')
    const characters = paragraphs.reduce((sum, paragraph) => sum + paragraph.characters, 0)
    if (characters < leastCharacters) {
      const message = `the section ${name} has ${countOf(characters, 'character')} of prose; it needs at least ${leastCharacters}`
      yield { message, at: heading, subject: name }
    }
    if (paragraphs.length > mostParagraphs) {
      const message = `the section ${name} has ${paragraphs.length} paragraphs; cut it to ${mostParagraphs}`
      yield { message, at: paragraphs[mostParagraphs], subject: name }
    }
  },
})
