// The package as users get it: packed, and installed by npm beside husky and lint-staged.
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '@agency-lint/engine'
import { inject } from 'vitest'
import { PROJECT_ROOT } from './fixtures.ts'
import { CLEAN_VARIABLES } from './scratch.ts'

/** Runs npm as from a fresh shell: what `npm test` exports would point it back at this project. */
export function npm(cwd: string, ...args: string[]): string {
  const inherited = /^(npm_(config_(local_)?prefix$|package_|lifecycle_|command$)|NODE_ENV$)/
  const env = Object.fromEntries(Object.entries(CLEAN_VARIABLES).filter(([name]) => !inherited.test(name)))
  env.NODE_EXTRA_CA_CERTS = process.env.NODE_EXTRA_CA_CERTS
  const options = { cwd, env, encoding: 'utf8', stdio: 'pipe', shell: process.platform === 'win32' } as const
  return execFileSync('npm', ['--prefer-offline', '--no-audit', '--no-fund', ...args], options)
}

/**
 * A project with nothing but its package.json, lock file and node_modules. The first test of a run to ask
 * installs it, and all others share it, so none may change it.
 */
export async function installedProject(): Promise<string> {
  const folder = inject('runFolder')
  const [project, outcome] = [join(folder, 'project'), join(folder, 'outcome')]
  if (isFirstToMake(project)) {
    fs.writeFileSync(`${outcome}.part`, install(project, folder) ?? '')
    fs.renameSync(`${outcome}.part`, outcome)
  }
  while (!fs.existsSync(outcome)) await sleep(100)
  const failure = fs.readFileSync(outcome, 'utf8')
  if (failure) throw new Error(`the tarball could not be installed: ${failure}`)
  return project
}

/** Gives `folder` its own copy of the installed project. */
export async function installTarball(folder: string): Promise<void> {
  fs.cpSync(await installedProject(), folder, { recursive: true, verbatimSymlinks: true })
}

function isFirstToMake(folder: string): boolean {
  try {
    fs.mkdirSync(folder)
    return true
  } catch {
    return false
  }
}

/** What went wrong, if anything did. */
function install(project: string, tarballFolder: string): string | undefined {
  try {
    // Without scripts, because a build would empty dist/ under the other tests.
    const packed = npm(PROJECT_ROOT, 'pack', '--ignore-scripts', '--pack-destination', tarballFolder)
    const { devDependencies } = JSON.parse(fs.readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8')) as {
      devDependencies: Record<string, string>
    }
    const tools = ['husky', 'lint-staged'].map((name) => `${name}@${devDependencies[name] ?? ''}`)
    fs.writeFileSync(join(project, 'package.json'), '{\n  "name": "scratch",\n  "private": true\n}\n')
    npm(project, 'install', '--save-dev', join(tarballFolder, packed.trim()), ...tools)
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}
