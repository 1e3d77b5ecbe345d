// The `#` comments of YAML and TOML. Both are found by tokens alone, so a file with a syntax error has them too.
import { yaml } from '../libraries.ts'

export interface HashComment {
  /** The offset of the `#`. */
  start: number
  /** With the `#`. */
  source: string
}

export function commentsInYaml(text: string): HashComment[] {
  const { CST, Lexer } = yaml()
  const marks: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]
  const comments: HashComment[] = []
  let [start, isScalar] = [0, false]
  for (const source of new Lexer().lex(text)) {
    if (!isScalar && source.startsWith('#')) comments.push({ start, source })
    // A mark stands for no text, and the one for a scalar announces the next token.
    if (isScalar || !marks.includes(source)) start += source.length
    isScalar = !isScalar && source === CST.SCALAR
  }
  return comments
}

const TOML_STRING_OR_COMMENT =
  /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#[^\n]*/g

export const commentsInToml = (text: string): HashComment[] =>
  [...text.matchAll(TOML_STRING_OR_COMMENT)]
    .map(({ 0: source, index: start }) => ({ start, source }))
    .filter(({ source }) => source.startsWith('#'))
