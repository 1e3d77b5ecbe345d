import {
  defineCheck,
  dirname,
  isEmpty,
  joinPath,
  selfAndAncestors,
  type Repository,
} from '@agency-lint/engine/rules'
import { NAME, skill } from './examples.ts'
import { nameOf } from './names.ts'
import {
  describeValue,
  isForClaudeCode,
  isText,
  LENIENCY_DOCS,
  leniencyAt,
  readableSkills,
} from './skills.ts'

const WANTED = {
  name: "the name of the skill's folder",
  description: 'what the skill does and when to use it',
}

const isInPlugin = (path: string, repo: Repository): boolean =>
  [...selfAndAncestors(dirname(path)), '.'].some((folder) =>
    repo.hasFolder(joinPath(folder, '.claude-plugin')),
  )

export default defineCheck({
  code: 'SKILL.REQUIRED',
  name: 'skills/required-key',
  tier: 'strict',
  docs: {
    summary: 'A skill has a `name` and a `description`, both text.',
    details:
      'An agent chooses a skill by these two alone. `name` is optional below `.claude/skills/` and in a plugin, ' +
      `which is a folder that holds \`.claude-plugin/\`. ${LENIENCY_DOCS}`,
    example: { failing: skill([NAME]), passing: skill() },
  },
  each: readableSkills,
  *judge(entry, { repo }) {
    const { path, fields } = entry
    for (const [key, wanted] of Object.entries(WANTED)) {
      const value = fields.get(key)?.value
      const isBlank = !value || isEmpty(value)
      const isSound =
        key === 'name'
          ? nameOf(entry) !== undefined || (isBlank && (isForClaudeCode(path) || isInPlugin(path, repo)))
          : !isBlank && isText(value)
      if (isSound) continue
      const found = !value ? 'missing' : isBlank ? 'blank' : `${describeValue(value)}, not text`
      yield {
        message: `${key} is ${found}; give ${wanted}`,
        at: entry.at(key),
        subject: key,
        ...leniencyAt(path),
      }
    }
  },
})
