// Finds the agency-lint to start. The extension brings none, so that the editor and CI cannot disagree.
import { existsSync } from 'node:fs'
import { delimiter, dirname, isAbsolute, join } from 'node:path'

export interface Install {
  path: string
  /** A script runs on the editor's own Node, since an editor started from a dock may have none on its PATH. */
  isScript: boolean
}

const SCRIPT = 'node_modules/agency-lint/dist/cli.cjs'

export const foldersUp = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))]

/** In `node_modules` of the folder or above, else on the PATH. */
export function findInstall(
  folder: string,
  searchPath = '',
  platform = process.platform,
): Install | undefined {
  const command = platform === 'win32' ? 'agency-lint.cmd' : 'agency-lint'
  return [
    ...foldersUp(folder).map((above) => ({ path: join(above, SCRIPT), isScript: true })),
    ...searchPath
      .split(delimiter)
      .filter((entry) => isAbsolute(entry))
      .map((entry) => ({ path: join(entry, command), isScript: false })),
  ].find(({ path }) => existsSync(path))
}
