// A config that an installed package shares. Its files are read as data, and none is run.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import { FileTree, formatOf, memorySnapshot, type FindPackage, type Reader } from '@agency-lint/engine'
import { resolveFrom } from './resolve.ts'

export function findPackage(name: string, folder: string, reader: Reader): Awaited<ReturnType<FindPackage>> {
  const file = resolveFrom(folder, name)
  // One of Node's own modules resolves to its name.
  if (file === undefined || !isAbsolute(file)) return undefined
  let top = dirname(file)
  while (!existsSync(join(top, 'package.json')) && dirname(top) !== top) top = dirname(top)
  if (dirname(top) === top) top = dirname(file)

  const prefix = `node_modules/${/^(@[^/]*\/)?[^/]*/.exec(name)?.[0] ?? name}/`
  const pathOf = (absolute: string): string => prefix + relative(top, absolute).replaceAll(sep, '/')
  const files = formatOf(file) === 'text' ? [] : dataFilesIn(top)
  const contents = Object.fromEntries(files.map((one) => [pathOf(one), readFileSync(one)]))
  return {
    tree: new FileTree(memorySnapshot(contents), reader),
    entry: pathOf(file),
    locate: (path) => join(top, path.slice(prefix.length)),
  }
}

/** The configs, schemas and templates. */
const dataFilesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
    const path = join(folder, item.name)
    if (item.isDirectory()) return ['node_modules', '.git'].includes(item.name) ? [] : dataFilesIn(path)
    return item.isFile() && formatOf(item.name) !== 'text' ? path : []
  })
