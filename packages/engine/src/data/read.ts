import { LimitError, LIMITS } from '../errors.ts'
import { locatorFor, type Span } from '../text/span.ts'
import { extension } from '../util/paths.ts'
import { readFrontmatter } from './frontmatter.ts'
import { readJson } from './json.ts'
import { readToml } from './toml.ts'
import type { Data } from './value.ts'
import { parseYaml } from './yaml.ts'

export type Format = 'markdown' | 'yaml' | 'json' | 'toml' | 'text'

const FORMATS: Readonly<Record<string, Format>> = {
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.mdx': 'markdown',
  '.yaml': 'yaml',
  '.yml': 'yaml',
  '.json': 'json',
  '.toml': 'toml',
}

export const formatOf = (path: string): Format => FORMATS[extension(path)] ?? 'text'

export const isDataFormat = (format: Format): boolean => format !== 'markdown' && format !== 'text'

export const isDataFile = (path: string): boolean => isDataFormat(formatOf(path))

function readYaml(text: string): Data {
  const data = parseYaml({ text, start: 0, end: text.length, locate: locatorFor(text) }, true)
  if (!data.problem) return data
  // It looks like a space, so the parser's own words would make no sense.
  const hasNoBreak = /(^ *|:)\u00a0/.test(text.split('\n')[(data.problem.at?.line ?? 0) - 1] ?? '')
  const cause = hasNoBreak ? 'it has a no-break space where a plain one belongs' : data.problem.message
  return { problem: { ...data.problem, message: `this is not valid YAML: ${cause}` } }
}

const READERS: Readonly<Record<Format, (text: string) => Data>> = {
  markdown: readFrontmatter,
  text: readFrontmatter,
  yaml: readYaml,
  json: readJson,
  toml: readToml,
}

/** Never throws: what is wrong with the text is the result's `problem`. */
export const readData = (text: string, format: Format): Data => withinLimits(() => READERS[format](text))

/** The same for the data in one part of a file, `at`. Past a limit that part is malformed, and the file is not. */
export function readPart(at: Span, read: () => Data): Data {
  const data = withinLimits(read)
  return data.problem?.reason === 'limit'
    ? { problem: { reason: 'syntax', message: `this ${data.problem.message}; flatten it`, at } }
    : data
}

function withinLimits(read: () => Data): Data {
  try {
    return read()
  } catch (error) {
    if (error instanceof LimitError) return { problem: { reason: 'limit', message: error.message } }
    // The parsers recurse, so on absurd input the stack ends before the depth can be counted.
    if (error instanceof RangeError)
      return { problem: { reason: 'limit', message: `nests data more than ${LIMITS.depth} deep` } }
    throw error
  }
}
