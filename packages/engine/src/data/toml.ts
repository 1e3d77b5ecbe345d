import { toml } from '../libraries.ts'
import { linesOf, locatorFor } from '../text/span.ts'
import { fromPlain, type Data } from './value.ts'

/** The TOML parser gives no positions, so every value stands at the top of the file. */
export function readToml(text: string): Data {
  const { parse, TomlError } = toml()
  try {
    return { root: fromPlain(parse(text, { integersAsBigInt: 'asNeeded' })) }
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    // The lines after the first quote the file, which may hold a secret.
    const cause = (error.message.split('\n')[0] ?? '').replace('Invalid TOML document: ', '')
    const at = locatorFor(text)((linesOf(text)[error.line - 1]?.start ?? 0) + error.column - 1)
    return { problem: { reason: 'syntax', message: `this is not valid TOML: ${cause}`, at } }
  }
}
