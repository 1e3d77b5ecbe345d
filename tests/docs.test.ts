// The docs are held to the product: rule pages are generated (`npm run docs`), and walk-throughs are run.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { groupBy, markdownTable, packOf, parseMarkdown, visibleText } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { BIN, CLEAN_VARIABLES, fixture, PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'
import { pageOf } from '../packages/cli/src/pages.ts'

const read = (path) => readFileSync(join(PROJECT_ROOT, path), 'utf8')

describe('the rule pages are current', async () => {
  const presets = await Promise.all(
    PRESETS.map(async ({ name, always, load }) => ({ name: always ? 'always' : name, ...(await load()) })),
  )
  const packs = [...groupBy(new Set(presets.flatMap(({ checks }) => checks)), packOf)].sort(([a], [b]) =>
    a.localeCompare(b),
  )
  const presetsWith = (checks) =>
    presets
      .filter((preset) => checks.some((check) => preset.checks.includes(check)))
      .map(({ name }) => name)
      .join(', ')
  // A workspace is a pack, or describes those in it under `packs`.
  const descriptions = readdirSync(join(PROJECT_ROOT, 'rules')).map((folder) => {
    const { description, packs } = JSON.parse(read(`rules/${folder}/package.json`))
    return packs ?? { [folder]: description }
  })
  const about = (pack) => descriptions.find((some) => pack in some)[pack]
  // On macOS and Windows, readme.md would be the index itself.
  const fileOf = (pack) => (pack === 'readme' ? 'readme-pack.md' : `${pack}.md`)
  const NOTICE = '<!-- Generated from the checks by `npm run docs`. -->'
  const linked = (table, target) =>
    table.replace(/^\| (?!-)(\S+) \|(?<=\n.*)/gm, (_, name) => `| [${name}](${target(name)}) |`)

  test('the index', async () => {
    const rows = packs.map(([pack, checks]) => [pack, about(pack), checks.length, presetsWith(checks)])
    const table = linked(markdownTable(['Pack', 'Covers', 'Checks', 'On with'], rows), fileOf)
    const page = `# Rules\n\n${NOTICE}\n\n\`agency-lint explain CODE\` prints any one of these.\n\n${table}\n`
    await expect(page).toMatchFileSnapshot('../docs/rules/README.md')
    expect(
      readdirSync(join(PROJECT_ROOT, 'docs/rules')).filter((file) => !page.includes(`(${file})`)),
    ).toEqual(['README.md'])
  })

  test.each(packs)('%s', async (pack, checks) => {
    const rows = checks.map((check) => [
      check.name,
      check.code,
      check.optIn ? 'off' : check.tier,
      check.docs.fix ? 'yes' : '',
      presetsWith([check]),
    ])
    const table = linked(
      markdownTable(['Check', 'Code', 'Tier', 'Fix', 'On with'], rows),
      (name) => `#${name.replace('/', '')}`,
    )
    const page = [
      `# Pack ${pack}\n\n${NOTICE}\n\n${about(pack)}.\n\n${table}\n`,
      ...checks.map((check) => pageOf(check, 2)),
    ].join('\n')
    await expect(page).toMatchFileSnapshot(`../docs/rules/${fileOf(pack)}`)
  })
})

/** A code block below "`path`:" is a file. A console block is commands, each with all that it prints on stdout. */
function stepsOf(page) {
  return parseMarkdown(read(page), 'satteri').children.flatMap((node, index, blocks) => {
    if (node.type !== 'code') return []
    const commands = node.lang === 'console' ? `${node.value}\n`.split(/^\$ /m).slice(1) : []
    const path = /^(\S+):$/.exec(visibleText(blocks[index - 1]))?.[1]
    return path
      ? { files: { [path]: `${node.value}\n` } }
      : commands.map((text) => /^(?<command>.*)\n(?<output>[^]*)/.exec(text).groups)
  })
}

test.each([
  ['README.md', 'agents'],
  ...['agents', 'specs', 'backlog'].map((name) => [`docs/presets/${name}.md`, name]),
  ...['audit', 'contracts', 'pipeline', 'team-board', 'work-pool'].map((name) => [
    `docs/presets/${name}.md`,
    name,
  ]),
  ['docs/presets/agency.md', 'harbour'],
  ['docs/presets/agency-commands.md', 'harbour'],
  ['docs/command.md', 'agents'],
  ['docs/own-kinds.md'],
  ['docs/plugins.md'],
])('%s does what it shows', (page, example) => {
  const repo = new Scratch({ ...(example && fixture(example)), '.gitignore': 'node_modules\n' })
  mkdirSync(repo.at('node_modules'))
  symlinkSync(PROJECT_ROOT, repo.at('node_modules/agency-lint'))
  const steps = stepsOf(page)
  expect(steps.filter(({ output }) => output).length).toBeGreaterThan(0)
  for (const { files, command, output } of steps) {
    if (files) repo.write(files)
    if (!command) continue
    const script = command.replace('npx agency-lint', '"$0" "$1"')
    const run = spawnSync('sh', ['-c', script, process.execPath, BIN], {
      cwd: repo.root,
      env: CLEAN_VARIABLES,
      encoding: 'utf8',
    })
    expect([run.stdout, run.status], `${command}\n${run.stderr}`).toEqual([
      output,
      output.includes('::ERROR:') ? 1 : 0,
    ])
  }
})
