// The literals of a JavaScript or TypeScript config.
import type { Node, ObjectExpression } from '@babel/types'
import { babel, htmlparser } from '../libraries.ts'
import { isRecord } from '../util/collections.ts'
import { attempt } from '../errors.ts'

/** Stands for a value that only running the config would give. */
export const COMPUTED = '\0computed'
/** The key of an object that has further keys from somewhere else. */
export const SPREAD = '...'
/** The key of an object that stands for a regular expression, and holds its source. */
export const PATTERN = '\0pattern'

/** Constants that name each other can multiply without end. */
const MOST_STEPS = 200_000

/** The inline scripts of a page that hold `word`. */
export function scriptsIn(html: string, word: string): string {
  const { parseDocument, DomUtils } = htmlparser()
  return DomUtils.getElementsByTagName('script', parseDocument(html))
    .map((script) => DomUtils.textContent(script))
    .filter((script) => script.includes(word))
    .join(';\n')
}

function statementsOf(source: string): Node[] {
  const parse = (jsx: 'jsx'[]): Node[] =>
    babel().parse(source, { sourceType: 'unambiguous', errorRecovery: true, plugins: ['typescript', ...jsx] })
      .program.body
  return attempt(() => parse([])) ?? parse(['jsx'])
}

/** What a script exports: its default, or else its named objects as one. Throws if it does not parse. */
export function exportsOf(source: string): unknown {
  const constants = new Map<string, Node>()
  const pending = new Set<Node>()
  let steps = 0

  const declare = (statements: readonly Node[]): string[] =>
    statements.flatMap((node): string[] => {
      if (node.type === 'ExportNamedDeclaration') return declare(node.declaration ? [node.declaration] : [])
      if (node.type === 'FunctionDeclaration' && node.id) constants.set(node.id.name, node)
      if (node.type !== 'VariableDeclaration') return []
      return node.declarations.flatMap(({ id, init }) => {
        if (id.type !== 'Identifier' || !init) return []
        constants.set(id.name, init)
        return id.name
      })
    })

  const objectOf = ({ properties }: ObjectExpression): object =>
    Object.fromEntries(
      properties.flatMap((property): [string, unknown][] => {
        if (property.type === 'SpreadElement') {
          const spread = valueOf(property.argument)
          return isRecord(spread) ? Object.entries(spread) : [[SPREAD, COMPUTED]]
        }
        const { key, computed } = property
        const name = key.type === 'Identifier' && !computed ? key.name : valueOf(key)
        const value = property.type === 'ObjectProperty' ? valueOf(property.value) : COMPUTED
        return [[name === COMPUTED ? SPREAD : String(name), value]]
      }),
    )

  /** With `isConfig`, a function stands for what it returns. */
  const evaluate = (node: Node, isConfig: boolean): unknown => {
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value
      case 'RegExpLiteral':
        return { [PATTERN]: node.pattern }
      case 'NullLiteral':
        return null
      case 'TemplateLiteral': {
        const parts = node.quasis.flatMap(({ value }, index) => [
          value.cooked,
          index < node.expressions.length ? valueOf(node.expressions[index]) : '',
        ])
        return parts.every((part) => typeof part === 'string' && part !== COMPUTED)
          ? parts.join('')
          : COMPUTED
      }
      case 'ArrayExpression':
        return node.elements.flatMap((item) =>
          item?.type === 'SpreadElement' ? valueOf(item.argument) : [valueOf(item)],
        )
      case 'ObjectExpression':
        return objectOf(node)
      case 'Identifier':
        return node.name === 'undefined' ? undefined : valueOf(constants.get(node.name), isConfig)
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return valueOf(node.expression, isConfig)
      case 'CallExpression': {
        // `defineConfig({…})`, `starlight({…})` and `require.resolve('…')` stand for what they are given.
        const given = valueOf(node.arguments[0], isConfig)
        const isResolve = source.startsWith('require.resolve(', node.start ?? 0)
        return (isRecord(given) && !(PATTERN in given)) || isResolve ? given : COMPUTED
      }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration': {
        if (!isConfig) return COMPUTED
        if (node.body.type !== 'BlockStatement') return valueOf(node.body, true)
        declare(node.body.body)
        return valueOf(node.body.body.findLast((one) => one.type === 'ReturnStatement')?.argument, true)
      }
      default:
        return COMPUTED
    }
  }

  function valueOf(node: Node | null | undefined, isConfig = false): unknown {
    if (!node || pending.has(node) || ++steps > MOST_STEPS) return COMPUTED
    pending.add(node)
    const value = evaluate(node, isConfig)
    pending.delete(node)
    return value
  }

  const defaultIn = (node: Node): Node[] => {
    if (node.type === 'ExportDefaultDeclaration') return [node.declaration]
    if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return []
    const { left, right } = node.expression
    return /^(module\.exports|(window\.)?\$docsify)$/.test(source.slice(left.start ?? 0, left.end ?? 0))
      ? [right]
      : []
  }

  const statements = statementsOf(source)
  declare(statements)
  const main = statements.flatMap(defaultIn).at(-1)
  if (main) return valueOf(main, true)
  const named = declare(statements.filter(({ type }) => type === 'ExportNamedDeclaration'))
  const objects = named.map((name) => valueOf(constants.get(name))).filter(isRecord)
  return objects.length > 0
    ? Object.fromEntries(objects.flatMap((object) => Object.entries(object)))
    : COMPUTED
}
