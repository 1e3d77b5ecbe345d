// Whether a commit here would be checked. Hooks are read, never run: they may do anything.
import { existsSync } from 'node:fs'
import { delimiter, dirname, join, relative, resolve } from 'node:path'
import { isRecord, lookUp, readJson, toPlain, unique, type Policy } from '@agency-lint/engine'
import {
  hasRelay,
  hookFolder,
  isExecutable,
  liveScript,
  textAt,
  type Checkout,
  type HookFolder,
  type Place,
  type Variables,
} from '@agency-lint/sources'
import { DOCS, hookManagersIn } from '../init/managers.ts'
import { calls, wantedBlocks, withoutComments } from '../init/scripts.ts'
import { siteOf, type Site } from '../init/site.ts'
import { hasStashingStep } from '../init/stashing-block.ts'
import { about, type Diagnosis } from './diagnosis.ts'

const INIT = 'run `agency-lint init`'
/** How far a hook is followed through the scripts that it names. */
const MOST_HOPS = 3

export async function diagnoseHooks(
  place: Place,
  policy: Policy | undefined,
  variables: Variables,
): Promise<Diagnosis[]> {
  const { checkout } = place
  if (!checkout)
    return [about('hooks').fail(`this folder is in no git repository; run \`git init\`, then ${INIT}`)]
  const [site, folder] = [siteOf(place), await hookFolder(checkout)]
  const hooks = wantedBlocks(site, policy).map(({ hook, word }) => {
    const { ok, warn, fail } = about(hook)
    const bad = hook === 'pre-commit' ? fail : warn
    const script = liveScript(checkout, folder, hook)
    if (!script) return bad(whyNoScript(site, folder, hook, word))
    if (folder.isHusky && variables.HUSKY === '0') return bad('HUSKY=0 switches the hooks off; unset it')
    const [name, text] = [relative(site.top, script), reachedFrom(site, textAt(script))]
    return runsIn(text, site, word)
      ? ok(`${name} runs agency-lint ${word}`)
      : bad(`${name} does not run \`agency-lint ${word}\`; ${howToAdd(site, textAt(script))}`)
  })
  if (hooks[0]?.verdict === 'fail') return hooks
  const preCommit = withoutComments(textAt(liveScript(checkout, folder, 'pre-commit') ?? ''))
  return [
    ...hooks,
    ...diagnoseSteps(preCommit),
    ...diagnoseTools(site, checkout, preCommit, variables),
    ...(await diagnoseWorktrees(checkout, folder)),
  ]
}

function runsIn(text: string, site: Site, word: string): boolean {
  // The hooks that pre-commit.com takes from agency-lint's repository have their arguments there.
  const id = word === '--staged' ? 'agency-lint' : `agency-lint-${word}`
  const isCalled =
    calls({ ...site, root: '.' }, word)(text) || new RegExp(`id: ["']?${id}(?![\\w-])`).test(text)
  // A root may also be entered with `cd`, or by a manager's own setting.
  return calls(site, word)(text) || (isCalled && (site.root === '.' || text.includes(site.root)))
}

/** `init` leaves a hook manager's scripts and config alone. */
function howToAdd({ top }: Site, script: string): string {
  const manager = hookManagersIn(top).find(({ mark }) => mark.test(script))
  return manager ? `add it to ${manager.file} (${DOCS})` : INIT
}

function whyNoScript(site: Site, { path, isHusky }: HookFolder, hook: string, word: string): string {
  const { top } = site
  const file = join(path, hook)
  const [name, [manager]] = [relative(top, file), hookManagersIn(top)]
  if (isHusky && isExecutable(file))
    return `there is no ${relative(top, join(dirname(path), hook))} for husky to run; ${INIT}`
  if (existsSync(file)) return `${name} is not executable, so git skips it; run chmod +x on it`
  if (!manager) return `git finds no ${name}; install the dev dependencies, or ${INIT}`
  const isListed = runsIn(reachedFrom(site, textAt(join(top, manager.file))), site, word)
  const first = isListed ? '' : `add \`agency-lint ${word}\` to ${manager.file} (${DOCS}), then `
  return `git finds no ${name}; ${first}run \`${manager.name} install\``
}

/** A script with the files and package scripts that it names, and the config of the tool that installed it. */
function reachedFrom({ top, packageFolder }: Site, script: string): string {
  const manifest = readJson(textAt(join(top, packageFolder, 'package.json'))).root
  const { scripts } = (manifest?.type === 'mapping' ? toPlain(manifest) : {}) as { scripts?: unknown }
  const configs = hookManagersIn(top).filter(({ mark }) => mark.test(script))
  let texts = [script, ...configs.map(({ file }) => textAt(join(top, file)))].map(withoutComments)
  for (let hop = 0; hop < MOST_HOPS; hop++) {
    const named = unique(texts.flatMap((text) => text.match(/[\w./:-]+/g) ?? [])).flatMap((word) => {
      const packageScript = isRecord(scripts) ? lookUp(scripts, word) : undefined
      const file = join(top, word)
      const isScript = !word.includes('node_modules') && (word.endsWith('.sh') || isExecutable(file))
      return [
        typeof packageScript === 'string' ? packageScript : '',
        isScript ? withoutComments(textAt(file)) : '',
      ]
    })
    texts = unique([...texts, ...named])
  }
  return texts.join('\n')
}

function diagnoseSteps(script: string): Diagnosis[] {
  const { warn } = about('pre-commit')
  if (hasStashingStep(script))
    return [
      warn(
        `the hook fixes files behind lint-staged's stash, and can lose uncommitted work; ${INIT} to replace that step`,
      ),
    ]
  const gate = [...script.matchAll(/agency-lint.* --staged/g)].at(-1)
  const later = gate && /\b(lint-staged|git add)\b/.exec(script.slice(gate.index))?.[0]
  return later ? [warn(`${later} runs after agency-lint, so what it stages is not checked; move it up`)] : []
}

function diagnoseTools(
  site: Site,
  checkout: Checkout,
  script: string,
  { PATH = '' }: Variables,
): Diagnosis[] {
  const bins = [site.top, dirname(checkout.commonDir)].map((top) =>
    join(top, site.packageFolder, 'node_modules/.bin'),
  )
  const isFound = [...bins, ...PATH.split(delimiter), join(checkout.commonDir, 'hooks')].some((bin) =>
    existsSync(resolve(site.top, bin, 'agency-lint')),
  )
  return isFound || !/^\s*agency-lint /m.test(script)
    ? []
    : [about('tools').warn('the hook cannot find agency-lint, and blocks every commit; install it')]
}

async function diagnoseWorktrees(checkout: Checkout, { isHusky }: HookFolder): Promise<Diagnosis[]> {
  const { ok, warn } = about('worktrees')
  if (!isHusky) return []
  return (await hasRelay(checkout))
    ? [ok("husky's hooks run in linked worktrees too")]
    : [warn('a commit in a fresh worktree may go unchecked; run `agency-lint init --worktrees`')]
}
