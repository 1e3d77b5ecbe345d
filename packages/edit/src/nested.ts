// Keys below the top level, written `a.b`.
import {
  Fields,
  formatScalar,
  setValue,
  valueAt,
  type Editable,
  type Splice,
  type Value,
} from '@agency-lint/engine'

/** A key that has a dot in its own name is that key. */
export function stepsOf(fields: Fields, key: string): string[] {
  const steps = key.split('.')
  return fields.has(key) || steps.includes('') ? [key] : steps
}

export const nestedValue = (fields: Fields, key: string): Value | undefined =>
  valueAt(fields.root, stepsOf(fields, key))

/** The mapping at `steps`, to be edited as if it were the whole. */
export const within = ({ text, format, fields }: Editable, steps: readonly string[]): Editable => ({
  text,
  format,
  fields: new Fields(valueAt(fields.root, steps)),
})

const MARK = 'the-value-goes-here'

/** Gives a new or empty key a mapping: `lines` of YAML below it, or `flow` where its neighbours stand in braces. */
export function setBlock(target: Editable, key: string, lines: string, flow: string): Splice[] {
  const { root, all } = target.fields
  const indent = ' '.repeat((all[0]?.column ?? 1) + 1)
  const isFlow = root?.type === 'mapping' && root.flow
  const below = `\n${lines.trimEnd()}`.replace(/\n(?=.)/g, `\n${indent}`)
  return setValue(target, key, MARK).map((splice) => {
    // In place of a written `null`, the blank before it stays.
    const text = splice.text.replace(new RegExp(`( ?)"?${MARK}"?`), (_, blank: string) =>
      isFlow ? blank + flow : below,
    )
    return { ...splice, text }
  })
}

/** Adds the mappings that lead from `target` to the last of `steps`, which is left empty. */
export function addParents(target: Editable, [key = '', ...rest]: readonly string[]): Splice[] {
  const lines = rest.map((step, depth) => `${'  '.repeat(depth)}${formatScalar(step)}:`).join('\n')
  const flow = rest.reduceRight((inner, step) => `{ ${JSON.stringify(step)}: ${inner} }`, 'null')
  return setBlock(target, key, lines, flow)
}
