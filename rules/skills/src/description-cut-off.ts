import { defineCheck, defineQuery, fieldOf, lineEnd, quote } from '@agency-lint/engine/rules'
import { NAME, skill } from './examples.ts'
import { readableSkills } from './skills.ts'
import { strictFrontmatter } from './strict-frontmatter.ts'

/** The comment that follows an unquoted description. */
const lostWords = defineQuery('skills/lost-words', (content) => {
  const value = fieldOf(content.read(strictFrontmatter).root, 'description')?.value
  if (value?.type !== 'scalar' || value.style) return undefined
  const rest = content.text.slice(value.end, lineEnd(content.text, value.end)).trim()
  return rest.startsWith('#') ? rest : undefined
})

export default defineCheck({
  code: 'SKILL.TRUNCATED',
  name: 'skills/description-cut-off',
  tier: 'advisory',
  docs: {
    summary: 'An unquoted `description` has no space followed by `#`.',
    details: 'YAML takes the rest of the line for a comment, so the agent never sees it.',
    example: {
      failing: skill([NAME, 'description: Posts to #harbour when seats run out.']),
      passing: skill([NAME, 'description: "Posts to #harbour when seats run out."']),
    },
  },
  each: readableSkills,
  *judge(entry) {
    const lost = entry.document.read(lostWords)
    if (lost === undefined) return
    yield {
      message: `YAML drops ${quote(lost)} from the description as a comment; put the whole value in double quotes`,
      at: entry.at('description'),
      subject: 'description',
    }
  },
})
