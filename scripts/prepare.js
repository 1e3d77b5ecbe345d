// npm runs this after an install in a clone, before packing, and when the package is installed from a git URL.
import { execFileSync, execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

const { env } = process

/** A global install from a git URL passes its flags on, and so leaves the clone without the tools to build with. */
function installTools() {
  const own = Object.entries(env).filter(
    ([name]) => !/^npm_config_(global|location|(global_|local_)?prefix|install_links)$/i.test(name),
  )
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    env: Object.fromEntries(own),
    stdio: ['ignore', 2, 2],
  })
}

const isOwnInstall = ['ci', 'install'].includes(env.npm_command) && env.INIT_CWD === process.cwd()
const omitsTools =
  isOwnInstall && !existsSync('node_modules/esbuild') && /dev/.test(env.npm_config_omit ?? '')

// npm 10 runs this even for `npm pack --ignore-scripts`.
if (env.npm_config_ignore_scripts !== 'true' && !omitsTools) {
  if (!existsSync('node_modules/esbuild')) installTools()
  await import('./build.js')

  // Only a developer's own install switches the hooks on. Under a hook, git's variables name another repository.
  if (isOwnInstall && !env.CI && !env.GIT_DIR) {
    const { default: husky } = await import('husky')
    const refusal = husky()
    if (refusal) console.error(`The hooks are not on: ${refusal}`)
    else execFileSync(process.execPath, ['dist/cli.cjs', 'init', '--worktrees'], { stdio: 'inherit' })
  }
}
