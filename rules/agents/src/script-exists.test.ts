import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './script-exists.ts'

const { lint } = tester(check)
const FILES = {
  'package.json': '{ "scripts": { "build": "tsc" } }',
  'kiosk/package.json': '{ "scripts": { "deck:dev": "vite" } }',
  'tests/broken/package.json': '{',
  Makefile: '# lost: no more\nall docs: deps\n\tlost\ndeploy-%:\nlint\\:fix:\n',
  'ops/boats.just': '@refuel boat="a":\n  lost\n',
}
const saying = (text, files = FILES) => lint({ ...files, 'AGENTS.md': text })

test('reports a name once, and guesses at a slip', async () => {
  expect(await saying('`npm run biuld`\n`pnpm run biuld`')).toEqual([
    'AGENTS.md:1 no package.json has the script "biuld"; did you mean "build"?',
  ])
})

test.each([
  '`cd kiosk && CI=1 pnpm run lost -- -x`',
  '`pnpm deck:lost`',
  '`yarn run deck:lost`',
  '`bun run deck:lost`',
  '```console\n$ make lost; make all\n```',
  '`just lost`',
  '`make deck:lost`',
])('reports %j', async (text) => {
  expect(await saying(text)).toEqual([expect.stringMatching(/"(deck:)?lost"/)])
})

test.each([
  '`npm run build` `yarn deck:dev` `make docs` `make deploy-pier` `make lint:fix` `just refuel`',
  '`pnpm tsc` `yarn lost` `bun run lost` `bun run tools/a.ts` `npm run <name>` `make -j4` `make CC=cc`',
  '`npm run lost --if-present`',
  '`npm run lost`\n\n```json\n{ "lost": "true" }\n```',
  '`make sure` `npm run script-name` `just boats::refuel`',
  'There is no `npm run lost`.',
  'If need be, `npm run lost`.',
  '```sh\n# npm run lost\n```\n\n```\nnpm run lost\n```',
])('passes %j', async (text) => {
  expect(await saying(text)).toEqual([])
})

test.each(['There is no `npm run moor`.', 'Don’t run **`npm run moor`**.'])(
  'passes the denial %j',
  async (text) => {
    expect(await lint({ 'package.json': '{}', 'AGENTS.md': text })).toEqual([])
  },
)

test.each([
  ['$(addprefix moor-,$(BOATS))', 'moor-tern'],
  ['${addsuffix -moor, $(BOATS)}', 'tern-moor'],
  ['$(foreach boat,$(BOATS),moor-$(boat))', 'moor-tern'],
])('knows the targets that %s makes, and no others', async (targets, name) => {
  const files = { Makefile: `ALL := ${targets}\n$(ALL):\n`, 'AGENTS.md': `\`make ${name}\` \`make sail\`` }
  expect(await lint(files)).toEqual([expect.stringContaining('"sail"')])
})

test('says nothing without a file that defines scripts, or with one that it cannot parse', async () => {
  expect(await saying('`npm run lost` `make lost` `just lost`', {})).toEqual([])
  expect(await saying('`npm run lost`', { ...FILES, 'pier/package.json': '{' })).toEqual([])
})

test('reads rules, but no prompts', async () => {
  const files = { ...FILES, '.cursor/rules/a.mdc': '`make lost`', '.claude/commands/a.md': '`make lost`' }
  expect(await lint(files)).toEqual([expect.stringMatching(/^\.cursor/)])
})

test.each([
  ['Makefile.docker', 0],
  ['ci/docker.make', 0],
  ['makefiles.md', 1],
])('a target in %s leaves %d findings', async (file, count) => {
  const files = { 'AGENTS.md': '`make image`', Makefile: 'all:\n', [file]: 'image:\n' }
  expect(await lint(files)).toHaveLength(count)
})

test.each([
  ['include $(SDK)/rules.mk', 0],
  ['-include $(ENV_FILE)', 1],
  ['test-$(1):', 0],
  ['$(TARGET):', 0],
  ['TARGET = pier\n$(TARGET):', 1],
  ['PARTS = $(notdir $(wildcard cmd/*))\nALL = $(PARTS)\n$(ALL): all', 0],
  ['PARTS != ls cmd\n${PARTS}:', 0],
  ['A = $(A) $(A)\n$(A):', 0],
  ['OBJECTS = $(SOURCES:.c=.o)\n$(OBJECTS) $(OUT)/pier: $(HEADERS)', 1],
  ['$(info Note: $(OUT))\nifeq ($(OUT),a:b)\nendif', 1],
  ['$(foreach part,$(PARTS),$(eval $(call rules,$(part))))', 0],
  ['$(call rules,deck)', 0],
  ['\t$(eval NOW := $(shell date))\n# $(eval $(RULES))', 1],
  ['.DEFAULT:', 0],
  ['.DEFAULT_GOAL := all', 1],
  ['-include generated.mk', 0],
  ['include ../common.mk', 0],
  ['include .env # settings', 1],
  ['SUITES = test-pier \\\n  test-deck', 0],
])('a Makefile with %j leaves %d findings', async (line, count) => {
  expect(await lint({ 'AGENTS.md': '`make test-deck`', Makefile: `all:\n${line}\n` })).toHaveLength(count)
})

test.each([
  ['include mk/pier.mk', 1],
  ['include mk/*.mk', 1],
  ['include mk/pier.mk mk/lost.mk', 0],
  ['include mk/rules.inc', 0],
])('beside its parts, a Makefile with %j leaves %d findings', async (Makefile, count) => {
  const files = { 'AGENTS.md': '`make sail`', Makefile, 'mk/pier.mk': 'pier:\n', 'mk/rules.inc': 'sail:\n' }
  expect(await lint(files)).toHaveLength(count)
})

test.each([
  ['justfile', "import 'ops/boats.just'", 1],
  ['justfile', "import? 'ops/lost.just'", 0],
  ['justfile', 'mod? sail', 0],
  ['justfile', 'set fallback', 0],
  ['justfile', 'set fallback := false', 1],
  ['ops/justfile', 'set fallback := true', 1],
])('%s with %j leaves %d findings', async (file, text, count) => {
  expect(await saying('`just sail away`', { ...FILES, justfile: 'all:\n', [file]: text })).toHaveLength(count)
})

test.each([
  ['kiosk', 0],
  ['apps/till', 0],
  ['themes/plain', 1],
])('a submodule at %s leaves %d findings', async (path, count) => {
  const repo = new Scratch({ 'AGENTS.md': 'In kiosk: `npm run sail`\n', 'apps/deck/package.json': '{}\n' })
  repo.git('update-index', '--add', '--cacheinfo', `160000,${repo.git('rev-parse', 'HEAD').trim()},${path}`)
  const { stdout } = await repo.run(['--staged'])
  expect(stdout.match(/AGENT\.SCRIPT/g) ?? []).toHaveLength(count)
})
