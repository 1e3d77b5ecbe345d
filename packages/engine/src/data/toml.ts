import { toml } from '../libraries.ts'
import { linesOf, locatorFor } from '../text/span.ts'
import { locateToml } from './toml-places.ts'
import type { Data } from './value.ts'

export function readToml(text: string): Data {
  const { parse, TomlError } = toml()
  const read = (source: string): Record<string, unknown> => parse(source, { integersAsBigInt: 'asNeeded' })
  try {
    read(text)
    return { root: locateToml(text, (written) => read(`value = ${written}`).value) }
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    // The lines after the first quote the file, which may hold a secret.
    const cause = (error.message.split('\n')[0] ?? '').replace('Invalid TOML document: ', '')
    const at = locatorFor(text)((linesOf(text)[error.line - 1]?.start ?? 0) + error.column - 1)
    return { problem: { reason: 'syntax', message: `this is not valid TOML: ${cause}`, at } }
  }
}
