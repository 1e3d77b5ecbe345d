import { defineCheck, quote, type Document, type Problem } from '@agency-lint/engine/rules'
import { MAIN, section } from './examples.ts'
import { specFiles } from './find.ts'
import { structure } from './requirements.ts'

function firstFlaw(document: Document): Problem[] {
  const { sections, requirements } = document.read(structure)
  const delta = sections.find(({ operation }) => operation !== undefined)
  if (delta) {
    const message = `the heading ${quote(delta.title)} belongs in a change; a main spec has its requirements under "Requirements"`
    return [{ message, at: delta.at, subject: 'delta' }]
  }
  const stray = requirements.find((one) => one.section?.title.toLowerCase() !== 'requirements')
  if (stray) {
    const place = stray.section ? `under ${quote(stray.section.title)}` : 'in no section'
    const message = `the requirement ${quote(stray.name)} stands ${place}, where OpenSpec does not look; put it under "Requirements"`
    return [{ message, at: stray.at, subject: 'stray' }]
  }
  const names = requirements.map(({ name }) => name)
  const repeated = requirements.find(({ name }, index) => names.indexOf(name) < index)
  if (!repeated) return []
  const message = `the requirement ${quote(repeated.name)} stands twice; merge the two, or rename one`
  return [{ message, at: repeated.at, subject: 'repeated' }]
}

export default defineCheck({
  code: 'SPEC.SHAPE',
  name: 'specs/main-spec-shape',
  tier: 'advisory',
  docs: {
    summary: 'An OpenSpec main spec has each requirement once, under `## Requirements`.',
    details:
      'Otherwise OpenSpec refuses to update the file. The usual cause is a change’s delta that was copied over it, with its `ADDED Requirements`. ' +
      'A file gets one finding.',
    example: {
      failing: { [MAIN]: section('ADDED Requirements', 'Child fares') },
      passing: { [MAIN]: section('Requirements', 'Child fares') },
    },
  },
  each: ({ repo }) => specFiles(repo).openSpecs.filter(({ change }) => change === undefined),
  judge: ({ document }) => firstFlaw(document),
})
