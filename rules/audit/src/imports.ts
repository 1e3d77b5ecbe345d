// The relative imports of a source file. Tokens are enough for that: they tell code from comments and strings.
import { defineQuery, dirname, extension, joinPath, type Document } from '@agency-lint/engine/rules'
import { SOURCE_EXTENSIONS } from './settings.ts'

/** Runs to the end of the line if it is never closed, so that a stray quote hides no more than that. */
const quoted = (mark: string, breaks = '\\n'): string =>
  String.raw`${mark}[^${mark}\\${breaks}]*(?:\\[^][^${mark}\\${breaks}]*)*${mark}?`

const SCRIPT_TOKENS = [
  String.raw`//.*|/\*[^]*?(?:\*/|$)`,
  // A slash starts a regular expression where no operand precedes it.
  String.raw`(?<=(?:[(,=:[!&|?]|=>|\breturn) ?)/(?:\\.|\[(?:\\.|[^\]\\\n])*\]?|[^/\\[\n])*/?`,
  quoted('"'),
  quoted("'"),
  quoted('`', ''),
  String.raw`\.\.\.|[\w$]+|\S`,
].join('|')

const PYTHON_NOISE = [
  String.raw`#.*|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|\\\n`,
  quoted('"'),
  quoted("'"),
].join('|')

const SCRIPT_IMPORTS = defineQuery('audit/script-imports', ({ text }) => {
  const tokens = (text.match(new RegExp(SCRIPT_TOKENS, 'g')) ?? []).filter((token) => !/^\/[/*]/.test(token))
  return tokens.flatMap((token, index) => {
    const specifier = /^(["'`])(\.\.?\/.*)\1$/.exec(token)?.[2]
    if (specifier === undefined) return []
    const [owner, callee, previous, next] = [-3, -2, -1, 1].map((step) => tokens[index + step] ?? '')
    const isCall =
      owner !== '.' &&
      (callee === 'import' || callee === 'require') &&
      previous === '(' &&
      (next === ')' || next === ',')
    return isCall || previous === 'from' || previous === 'import' ? specifier : []
  })
})

/** Each as a path without its ending: `from ..a.b import c` is `../a/b`. */
const PYTHON_IMPORTS = defineQuery('audit/python-imports', ({ text }) => {
  const code = text.replace(new RegExp(PYTHON_NOISE, 'g'), ' ')
  const statements = code.matchAll(
    /\bfrom[ \t]*(\.+)(?!\.)[ \t]*(?:([\p{L}_][\p{L}\p{N}_.]*)[ \t]+)?import\b[ \t]*(\([^)]*|[^\n;]*)/gu,
  )
  return [...statements].flatMap(([, dots = '', module, names = '']) => {
    const modules = module ? [module] : names.split(',').flatMap((name) => /[\p{L}\p{N}_]+/u.exec(name) ?? [])
    return modules.map((name) => '../'.repeat(dots.length - 1) + name.replaceAll('.', '/'))
  })
})

function scriptCandidates(path: string): string[] {
  const typed = path.endsWith('.js') ? ['ts', 'tsx'].map((ending) => path.slice(0, -2) + ending) : []
  const extended = [path, joinPath(path, 'index')].flatMap((stem) =>
    SOURCE_EXTENSIONS.map((ending) => `${stem}.${ending}`),
  )
  return [path, ...typed, ...extended]
}

const pythonCandidates = (path: string): string[] => [`${path}.py`, joinPath(path, '__init__.py')]

/** The files among `scope` that a document imports. None for a language other than these. */
export function importsOf(document: Document, scope: ReadonlySet<string>): string[] {
  const ending = extension(document.path)
  const isPython = ending === '.py'
  if (!isPython && !/^\.[cm]?[jt]sx?$/.test(ending)) return []
  return document.read(isPython ? PYTHON_IMPORTS : SCRIPT_IMPORTS).flatMap((specifier) => {
    const path = joinPath(dirname(document.path), specifier)
    return (isPython ? pythonCandidates : scriptCandidates)(path).find((file) => scope.has(file)) ?? []
  })
}
