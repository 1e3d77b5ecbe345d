import { defineQuery, findFences, readData, type Data } from '@agency-lint/engine/rules'

/** Frontmatter as a client reads it: nothing is recovered from invalid YAML, and no key may be repeated. */
export const strictFrontmatter = defineQuery('skills/strict-frontmatter', (content): Data => {
  const fences = findFences(content.text)
  if (!fences) return content.data
  // To YAML the opening fence starts a document, so all positions stay as they are in the file.
  const { root, problem } = readData(content.text.slice(0, fences.end), 'yaml')
  if (problem?.reason === 'syntax') {
    const cause = problem.message.replace(/^this /, 'the frontmatter ')
    return {
      problem: { ...problem, message: `${cause}; correct it, and quote any value that holds a colon` },
    }
  }
  if (problem) return { problem }
  if (root.type === 'mapping') return { root }
  const message = 'the frontmatter has no keys; write "key: value" lines for name and description'
  return { problem: { reason: 'syntax', message, at: content.spanAt(0) } }
})
