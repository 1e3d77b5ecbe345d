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
  manager: (typeof MANAGERS)[number]
}

const MANAGERS = [
  { lockFile: 'package-lock.json', install: 'npm ci', add: 'npm install --save-dev' },
  {
    lockFile: 'pnpm-lock.yaml',
    install: 'corepack pnpm install --frozen-lockfile',
    add: 'pnpm add --save-dev',
  },
  { lockFile: 'yarn.lock', install: 'corepack yarn install', add: 'yarn add --dev' },
  { lockFile: 'package.json', install: 'npm install', add: 'npm install --save-dev' },
] as const

export function siteOf(place: Place): Site {
  const top = place.checkout?.top ?? place.root
  const root = pathFromTop(place, '.')
  const nearest = (file: string): string | undefined =>
    [...selfAndAncestors(root), '.'].find((folder) => existsSync(join(top, folder, file)))
  const packageFolder = nearest('node_modules/.bin/agency-lint') ?? nearest('package.json') ?? '.'
  const manager =
    MANAGERS.find(({ lockFile }) => existsSync(join(top, packageFolder, lockFile))) ?? MANAGERS[0]
  return { top, root, packageFolder, manager }
}

/** The folder of a package that is installed beside agency-lint. */
export function installed({ top, packageFolder }: Site, name: string): string | undefined {
  const candidates = [...selfAndAncestors(packageFolder), '.'].map((folder) =>
    join(top, folder, 'node_modules', name),
  )
  return candidates.find((folder) => existsSync(folder))
}
