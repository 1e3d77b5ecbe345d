// What every check owes its users: a name, a page, a test, and examples that do what they say.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { PRESETS } from '@agency-lint/host'
import { homeOf, PROJECT_ROOT, Scratch, tester } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'

const presets = await Promise.all(PRESETS.map((listing) => listing.load()))
const checks = [...new Set(presets.flatMap((preset) => preset.checks))]

const files = readdirSync(join(PROJECT_ROOT, 'rules'), { recursive: true }).map((path) =>
  path.replaceAll('\\', '/'),
)

test('no two checks have one name', () => {
  const names = checks.map(({ name }) => name)
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([])
})

async function codesFound(check, files) {
  const { given, base, variables, command } = check.docs.example
  if (!command) {
    const scene = { variables, base: base && { ...given, ...base } }
    return (await tester(check).findings({ ...(base ? {} : given), ...files }, scene)).map(({ code }) => code)
  }
  const repo = new Scratch({ 'agency-lint.yaml': `extends: [${await homeOf(check)}]\n`, ...given, ...base })
  repo.write(files)
  const { lines, status } = await repo.run(command.args, {
    variables,
    input: command.stdin && repo.read(command.stdin),
  })
  expect(status).not.toBe(2)
  return lines.map((line) => /::\w+:([^:]+):/.exec(line)?.[1]).filter((code) => code === check.code)
}

describe.each(checks.map((check) => [check.name, check]))('%s', (name, check) => {
  test('is one file in its pack, with a test beside it', () => {
    const [pack, what] = name.split('/')
    const own = files.filter((path) => path.split('/').includes(pack) && path.includes(`/${what}.`))
    expect(own.map((path) => path.slice(path.lastIndexOf('/') + 1)).sort()).toEqual([
      `${what}.test.ts`,
      `${what}.ts`,
    ])
  })

  test('reports its failing example and passes the other', async () => {
    expect(await codesFound(check, check.docs.example.failing)).toContain(check.code)
    expect(await codesFound(check, check.docs.example.passing)).toEqual([])
  })
})
