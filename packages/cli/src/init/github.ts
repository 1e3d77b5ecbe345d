import { joinPath, spell } from '@agency-lint/engine'
import type { Plan } from './plan.ts'
import { rootFlag, shellWord } from './scripts.ts'
import type { Site } from './site.ts'

export function planGithub(plan: Plan, site: Site): void {
  const { root, packageFolder, manager } = site
  const name = root === '.' ? 'agency-lint' : `agency-lint-${root.replace(/[^\p{L}\p{N}]+/gu, '-')}`
  const bin = shellWord(joinPath(packageFolder, 'node_modules/.bin/agency-lint'))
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
      - run: ${manager.install}${packageFolder === '.' ? '' : `\n        working-directory: ${spell(packageFolder)}`}
      - run: ${spell(`${bin}${rootFlag(site)} --since "origin/$GITHUB_BASE_REF" --new --format github`)}
`,
  )
}
