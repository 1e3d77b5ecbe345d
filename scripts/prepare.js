// npm runs this after an install in a clone, before packing, and when the package is installed from a git URL.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'

const { env } = process

// `npm ci --omit=dev` leaves nothing to build with, and npm 10 runs this even for `npm pack --ignore-scripts`.
if (existsSync('node_modules/esbuild') && env.npm_config_ignore_scripts !== 'true') {
  await import('./build.js')

  // Only a developer's own install switches the hooks on. Under a hook, git's variables name another repository.
  const isOwnInstall = ['ci', 'install'].includes(env.npm_command) && env.INIT_CWD === process.cwd()
  if (isOwnInstall && !env.CI && !env.GIT_DIR) {
    const { default: husky } = await import('husky')
    const refusal = husky()
    if (refusal) console.error(`The hooks are not on: ${refusal}`)
    else execFileSync(process.execPath, ['dist/cli.cjs', 'init', '--worktrees'], { stdio: 'inherit' })
  }
}
