import { defineCheck, namesUnder, unique } from '@agency-lint/engine/rules'
import { readmeExample } from '../examples.ts'
import { theReadme } from '../readme.ts'

const SCALE = 'FRUSTRATED.md'
const SECTION = 'Friction log'

const levelsIn = (texts: readonly string[]): number[] =>
  texts.flatMap((text) => [...text.matchAll(/\bFL(\d+)\b/g)].map(([, level]) => Number(level)))

export default defineCheck({
  code: 'README.R.8',
  name: 'readme/friction-scale',
  tier: 'advisory',
  docs: {
    summary: "The README's section on the friction log names both ends of the scale.",
    details: `They are the lowest and the highest \`FLn\` among the headings of \`${SCALE}\`. A README without that section is not checked.`,
    example: {
      given: { [SCALE]: '## FL0: smooth\n\n## FL1: slow\n\n## FL2: stuck\n' },
      ...readmeExample(
        `## ${SECTION}\n\nDeclare FL0 or FL1.`,
        `## ${SECTION}\n\nDeclare a level from FL0 to FL2.`,
      ),
    },
  },
  each: theReadme,
  *judge(readme, { repo }) {
    const scale = levelsIn(repo.document(SCALE)?.outline.headings.map(({ text }) => text) ?? []).sort(
      (a, b) => a - b,
    )
    const names = scale.length > 0 && namesUnder(readme, SECTION)
    if (!names) return
    const ends = unique([scale[0] ?? 0, scale.at(-1) ?? 0])
    for (const level of ends.filter((end) => !levelsIn(names).includes(end))) {
      yield {
        message: `the scale in ${SCALE} ${level === ends[0] ? 'starts' : 'ends'} at FL${level}; say so in the section ${SECTION}`,
        subject: `FL${level}`,
      }
    }
  },
})
