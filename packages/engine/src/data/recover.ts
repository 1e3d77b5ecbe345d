// Reads a frontmatter block that YAML rejects, so that one stray colon does not hide every other key.
import { linesOf, type Line } from '../text/span.ts'
import type { Data, DataProblem, Field, Scalar } from './value.ts'
import type { YamlSource } from './yaml-source.ts'
import { parseYaml } from './yaml.ts'

/** The cause for `key:value`, also with a no-break space, as pasted from a web page. */
export const UNSPACED = 'no plain space follows the colon'

export function recoverFields(source: YamlSource): Data {
  const fields: Field[] = []
  for (const lines of entriesOf(source)) {
    const range = { start: lines[0]?.start ?? 0, end: lines.at(-1)?.end ?? 0 }
    const { root, problem } = parseYaml({ ...source, ...range }, false)
    const read =
      root?.type === 'mapping' ? root.fields : readByLine(source, lines, problem?.message ?? 'no key')
    if (!Array.isArray(read)) return { problem: read }
    fields.push(...read)
  }
  return { root: { type: 'mapping', fields, ...source.locate(source.start, fields.at(-1)?.end) } }
}

/** An entry starts at each line that begins with something other than a blank, `#` or `-`. */
function entriesOf({ text, start, end }: YamlSource): Line[][] {
  const entries: Line[][] = [[]]
  for (const line of linesOf(text.slice(0, end))) {
    if (line.start < start) continue
    if (/^[^\s#-]/.test(line.text)) entries.push([])
    entries.at(-1)?.push(line)
  }
  return entries
}

function readByLine({ locate }: YamlSource, lines: Line[], recovered: string): Field[] | DataProblem {
  const fields: Field[] = []
  for (const line of lines) {
    const content = line.text.trim()
    if (content === '' || content.startsWith('#')) continue
    const start = line.start + line.text.indexOf(content)
    const end = start + content.length
    const scalarAfter = (skipped: number): Scalar => {
      const written = content.slice(skipped).trimStart()
      const text = /^(["']).*\1$/.test(written) ? written.slice(1, -1) : written
      return {
        type: 'scalar',
        text,
        ...(written === '' && { typed: null }),
        ...locate(end - written.length, end),
      }
    }

    const [owner] = fields
    const isItem = /^-(\s|$)/.test(content)
    if (isItem && owner) {
      const item = scalarAfter(1)
      const earlier = owner.value.type === 'list' ? owner.value.items : []
      owner.value = {
        type: 'list',
        items: [...earlier, item],
        ...locate(earlier.length ? owner.value.start : start, end),
      }
      owner.end = end
    } else if (!isItem && content.indexOf(':') > 0) {
      const key = content.slice(0, content.indexOf(':'))
      fields.push({
        key: key.trimEnd(),
        value: scalarAfter(key.length + 1),
        recovered: /^[^ \t]/.test(content.slice(key.length + 1)) ? UNSPACED : recovered,
        ...locate(start, end),
      })
    } else {
      return {
        reason: 'syntax',
        message: 'the frontmatter has a line that is neither "key: value" nor "- item"',
        at: locate(start, end),
      }
    }
  }
  return fields
}
