import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { selfAndAncestors } from '@agency-lint/engine'
import { pathFromTop, type Place } from '@agency-lint/sources'

/** How a project lies in its checkout. */
export interface Site {
  /** Absolute: git's top level, or the root outside git. The other folders are from here. */
  top: string
  root: string
  /** Where agency-lint is installed; failing that, the nearest package; failing that, the top. */
  packageFolder: string
  hasPackage: boolean
  manager: (typeof MANAGERS)[number]
  /** Where the lock file is, which in a workspace is above the package. */
  installFolder: string
  /** The hooks lie in git's own folder, beside a script that starts this very install. */
  hasOwnHooks?: boolean
}

const MANAGERS = [
  { lockFile: 'package-lock.json', install: 'npm ci', add: 'npm install --save-dev' },
  {
    lockFile: 'pnpm-lock.yaml',
    install: 'corepack pnpm install --frozen-lockfile',
    add: 'pnpm add --save-dev',
  },
  { lockFile: 'yarn.lock', install: 'corepack yarn install', add: 'yarn add --dev' },
  { lockFile: 'bun.lock', install: 'npx --yes bun install --frozen-lockfile', add: 'bun add --dev' },
  { lockFile: 'package.json', install: 'npm install', add: 'npm install --save-dev' },
] as const

export function siteOf(place: Place): Site {
  const top = place.checkout?.top ?? place.root
  const root = pathFromTop(place, '.')
  const nearest = (file: string): string | undefined =>
    [...selfAndAncestors(root), '.'].find((folder) => existsSync(join(top, folder, file)))
  const packageFolder = nearest('node_modules/.bin/agency-lint') ?? nearest('package.json') ?? '.'
  const locks = [...selfAndAncestors(packageFolder), '.'].flatMap((folder) =>
    MANAGERS.filter(({ lockFile }) => existsSync(join(top, folder, lockFile))).map((manager) => ({
      manager,
      installFolder: folder,
    })),
  )
  const lock = locks.find(({ manager }) => manager.lockFile !== 'package.json') ?? locks[0]
  const hasPackage = existsSync(join(top, packageFolder, 'package.json'))
  return { top, root, packageFolder, hasPackage, ...(lock ?? { manager: MANAGERS[0], installFolder: '.' }) }
}

/** The folder of a package that is installed beside agency-lint. */
export function installed({ top, packageFolder }: Site, name: string): string | undefined {
  const candidates = [...selfAndAncestors(packageFolder), '.'].map((folder) =>
    join(top, folder, 'node_modules', name),
  )
  return candidates.find((folder) => existsSync(folder))
}
