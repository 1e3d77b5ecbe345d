import { fieldOf, readData, type Value } from '@agency-lint/engine/rules'

export const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path)

/** Each document of a YAML text that parses, with the offset that its positions start from. */
export function yamlDocuments(text: string): { root: Value; offset: number }[] {
  // The reader takes one document at a time. A line that starts with `---` can be nothing but the start of one.
  const starts = [0, ...[...text.matchAll(/^---(?=\s|$)/gm)].map(({ index }) => index)]
  return starts.flatMap((offset, index) => {
    const { root } = readData(text.slice(offset, starts[index + 1]), 'yaml')
    return root ? { root, offset } : []
  })
}

/** The value of `key`, which a mapping may also take from others by `<<`. */
export function memberOf(mapping: Value | undefined, key: string): Value | undefined {
  const merged = fieldOf(mapping, '<<')?.value
  const sources = merged?.type === 'list' ? merged.items : merged ? [merged] : []
  return fieldOf(mapping, key)?.value ?? sources.map((source) => memberOf(source, key)).find(Boolean)
}
