import { isAbsolute } from 'node:path'
import { formatScalar, joinPath, leavesRoot } from '@agency-lint/engine'
import { manifestOf } from './husky.ts'
import type { Plan } from './plan.ts'
import { rootFlag, shellWord } from './scripts.ts'
import type { Site } from './site.ts'

const SOURCE = 'AGENCY_LINT_SOURCE'

/** Whether the package comes from a path that only this machine has. */
function isFromOutside(plan: Plan, site: Site): boolean {
  const source = manifestOf(plan, site)?.get('devDependencies', 'agency-lint')
  const path = typeof source === 'string' ? /^(?:git\+)?file:(.*)/.exec(source)?.[1] : undefined
  return path !== undefined && (isAbsolute(path) || leavesRoot(joinPath(site.packageFolder, path)))
}

export function planGithub(plan: Plan, site: Site): void {
  if (isFromOutside(plan, site))
    plan.advice.push(
      'agency-lint is installed from a path that CI does not have. Install it from a git URL, or from a tarball that you commit.',
    )
  const { root, packageFolder, hasPackage, manager, installFolder } = site
  if (!hasPackage)
    plan.advice.push(
      `There is no package.json, so the workflow installs agency-lint globally. Set the repository variable ${SOURCE} to its git URL, or to the path of a tarball that you commit.`,
    )
  const install = hasPackage
    ? `${manager.install}${installFolder === '.' ? '' : `\n        working-directory: ${formatScalar(installFolder)}`}`
    : `npm install --global --install-links "\${${SOURCE}:?}"\n        env:\n          ${SOURCE}: \${{ vars.${SOURCE} }}`
  const name = root === '.' ? 'agency-lint' : `agency-lint-${root.replace(/[^\p{L}\p{N}]+/gu, '-')}`
  const bin = hasPackage ? shellWord(joinPath(packageFolder, 'node_modules/.bin/agency-lint')) : 'agency-lint'
  plan.create(
    `.github/workflows/${name}.yml`,
    `name: ${name}

on: pull_request

permissions:
  contents: read

jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          # The merge base is needed to tell new findings from old ones.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          package-manager-cache: false
      - run: ${install}
      - run: ${formatScalar(`${bin}${rootFlag(site)} --since "origin/$GITHUB_BASE_REF" --new --format github`)}
`,
  )
}
