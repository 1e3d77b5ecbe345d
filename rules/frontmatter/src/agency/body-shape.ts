import { defineCheck } from '@agency-lint/engine/rules'
import { sectionExample, TASK } from '../examples.ts'
import { bodySections } from './body.ts'
import { misfitOf } from './shapes.ts'

export default defineCheck({
  code: 'F.B.1',
  name: 'frontmatter/body-shape',
  tier: 'strict',
  optIn: 'check-body',
  docs: {
    summary: 'Each section of a task or prompt is made of the blocks that suit it.',
    details:
      '| Section | Contains |\n|---|---|\n' +
      '| Goal, Framework, R — Role | at least one paragraph, and no list |\n' +
      '| Plan, S — Steps | numbered lists only |\n' +
      '| Todo | lists only, every item a checkbox |\n' +
      '| Links | bullet lists only, a link in every item |\n' +
      '| I — Input, E — Expectations, Constraints | bullet lists only |\n\n' +
      'Code, HTML, rules, sub-headings and link definitions may be anywhere, and a nested list is part of its item. ' +
      'A section that is out of shape gets no other finding about its body.',
    example: sectionExample(TASK, 'Plan', '- Sand the hull.\n- Paint it.', '1. Sand the hull.\n2. Paint it.'),
  },
  each: bodySections,
  *judge(section) {
    const misfit = misfitOf(section)
    if (misfit) yield { ...misfit, subject: section.name }
  },
})
