import { basename, defineCheck, dirname, quote } from '@agency-lint/engine/rules'
import { DESCRIPTION, skill } from './examples.ts'
import { flawOf, nameOf, normaliseName } from './names.ts'
import { readableSkills } from './skills.ts'

export default defineCheck({
  code: 'SKILL.FOLDER',
  name: 'skills/name-matches-folder',
  tier: 'advisory',
  docs: {
    summary: 'A skill’s `name` is the name of its folder.',
    details:
      'The Agent Skills specification asks for that. A skill at the root, or in a folder that is just called `skill`, is exempt, since it gets its folder when it is installed.',
    example: { failing: skill(['name: seats', DESCRIPTION]), passing: skill() },
  },
  each: (context) =>
    readableSkills(context).filter(({ path }) => !['.', 'skill'].includes(basename(dirname(path)))),
  *judge(entry) {
    const name = nameOf(entry)
    const folder = basename(dirname(entry.path))
    if (!name || flawOf(name) || name === normaliseName(folder)) return
    yield {
      message: `the name is ${quote(name)}, but the folder is ${quote(folder)}; change one to match the other`,
      at: entry.at('name'),
      subject: name,
    }
  },
})
