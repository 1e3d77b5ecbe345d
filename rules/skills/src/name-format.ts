import { basename, defineCheck, dirname, quote } from '@agency-lint/engine/rules'
import { DESCRIPTION, skill } from './examples.ts'
import { flawOf, nameOf, normaliseName } from './names.ts'
import { readableSkills } from './skills.ts'

export default defineCheck({
  code: 'SKILL.NAME',
  name: 'skills/name-format',
  tier: 'advisory',
  docs: {
    summary: 'A skill’s `name` is up to 64 lower-case letters and digits, with single hyphens between them.',
    details: 'The letters may be of any script. Strict clients refuse other names.',
    example: { failing: skill(['name: Count Seats', DESCRIPTION]), passing: skill() },
  },
  each: readableSkills,
  *judge(entry) {
    const name = nameOf(entry)
    const flaw = name && flawOf(name)
    if (!name || !flaw) return
    const folder = basename(dirname(entry.path))
    const advice = flawOf(normaliseName(folder))
      ? 'write up to 64 lower-case letters and digits, with single hyphens between them'
      : `write ${quote(folder)}, as its folder does`
    yield { message: `the name ${quote(name)} ${flaw}; ${advice}`, at: entry.at('name'), subject: name }
  },
})
