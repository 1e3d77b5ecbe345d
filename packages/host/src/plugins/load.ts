import { statSync } from 'node:fs'
import { register } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf, once, type ConfigFile, type LoadedPreset, type Pointer } from '@agency-lint/engine'
import { build } from '../build.ts'
import { resolveFrom } from '../resolve.ts'
import importModule from './import-module.cjs'
import { presetOf } from './preset.ts'

const PACKAGE = 'agency-lint'

/** Under a global install a plugin has no node_modules to find the API in, so it gets that of the running command. */
const lendOwnPackage = once(() => {
  // The build puts this module in dist/, beside the API.
  const api = new URL('index.js', import.meta.url).href
  const hooks = `export const resolve = async (name, context, next) => {
    try {
      return await next(name, context)
    } catch (error) {
      if (name !== '${PACKAGE}') throw error
      return next(${JSON.stringify(api)}, context)
    }
  }`
  register(`data:text/javascript,${encodeURIComponent(hooks)}`)
})

/** The default export of a module that the config names at `pointer`: a path from the root, or a package installed there. */
export async function importDefault(
  file: ConfigFile,
  pointer: Pointer,
  root: string,
  name: string,
): Promise<unknown> {
  const fail = (why: string): Error => file.error(pointer, `the plugin ${name} ${why}`)
  const path = resolveFrom(root, name)
  if (path === undefined)
    throw fail(
      name.startsWith('.') ? 'does not exist' : 'is not installed; install it, or start a path with ./',
    )
  if (resolveFrom(dirname(path), PACKAGE) === undefined && build.id !== 'source') lendOwnPackage()
  try {
    // A module is loaded once for each URL, and a watcher or an editor must see it change.
    return (await importModule(`${pathToFileURL(path).href}?${statSync(path).mtimeMs}`)).default
  } catch (error) {
    throw fail(`cannot be loaded: ${messageOf(error).split('\n')[0] ?? ''}`)
  }
}

export async function loadPresets(file: ConfigFile, root: string): Promise<LoadedPreset[]> {
  const presets: LoadedPreset[] = []
  for (const [index, name] of (file.config.plugins ?? []).entries()) {
    const exported = await importDefault(file, ['plugins', index], root, name)
    try {
      presets.push(presetOf(exported))
    } catch (error) {
      throw file.error(['plugins', index], `the plugin ${name} is no pack: ${messageOf(error)}`)
    }
  }
  return presets
}
