// All that a program can depend on, as lines that can be compared between versions.
import { fixture, Scratch } from '@agency-lint/testing'

/** Commands that print JSON, by the fixture that gives them something to print. */
const JSON_COMMANDS = {
  drifted: [
    '',
    'rules',
    'query type=task',
    'graph',
    'adr validate',
    'adr synthesize --check',
    'report trust',
    'report stale',
    'report friction',
  ],
  audit: ['report docs'],
}
const PRESETS = ['harbour', 'audit', 'contracts', 'pipeline', 'team-board', 'work-pool']

/** The commands, their flags and the flags' values, as the help gives them. */
async function commandsIn(run, repo, command = []) {
  const help = (await run(repo, [...command, '--help'])).replace(/\n {4,}/g, ' ')
  const name = ['command', ...command].join(' ')
  const flags = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)(.*)/gm)].flatMap(([, flag, rest]) => [
    `${name} ${flag}`,
    ...(/choices: (.*?)(, default|\))/.exec(rest)?.[1].split(', ') ?? []).map(
      (value) => `${name} ${flag} ${value}`,
    ),
  ])
  const listed =
    command.length === 0
      ? help.slice(help.indexOf('Set up:'), help.indexOf('Examples:'))
      : help.split('Commands:')[1]
  const below = [...(listed ?? '').matchAll(/^ {2}(?!help )([a-z-]+)/gm)]
  const nested = await Promise.all(below.map(([, next]) => commandsIn(run, repo, [...command, next])))
  return [name, ...flags, ...nested.flat()]
}

function keysIn(value, at = '') {
  if (Array.isArray(value)) return value.flatMap((item) => keysIn(item, `${at}[]`))
  if (value === null || typeof value !== 'object') return []
  return Object.entries(value).flatMap(([key, below]) => [`${at}.${key}`, ...keysIn(below, `${at}.${key}`)])
}

function keysOfSchema(schema, root, at = '') {
  if (schema?.$ref)
    return keysOfSchema(
      schema.$ref
        .split('/')
        .slice(1)
        .reduce((node, key) => node[key], root),
      root,
      at,
    )
  if (!schema || typeof schema !== 'object') return []
  return [
    ...Object.entries(schema.properties ?? {}).flatMap(([key, below]) => [
      `${at}.${key}`,
      ...keysOfSchema(below, root, `${at}.${key}`),
    ]),
    ...keysOfSchema(schema.additionalProperties, root, `${at}.*`),
    ...[schema.items, schema.then, schema.else, ...(schema.anyOf ?? schema.oneOf ?? [])].flatMap((way) =>
      keysOfSchema(way, root, at),
    ),
  ]
}

/** `run` gives a command's stdout. */
export async function interfaceOf(run, exports, schema) {
  const lines = Object.keys(exports).map((name) => `export ${name}`)
  lines.push(...(await commandsIn(run, new Scratch(fixture('harbour')))))
  for (const [name, commands] of Object.entries(JSON_COMMANDS)) {
    const repo = new Scratch(fixture(name))
    for (const command of commands) {
      const output = await run(repo, [...command.split(' ').filter(Boolean), '--format=json'])
      lines.push(...keysIn(JSON.parse(output)).map((key) => `json ${command || 'lint'} ${key}`))
    }
  }
  for (const name of PRESETS) {
    const repo = new Scratch(fixture(name), { git: false })
    const { rules } = JSON.parse(await run(repo, ['rules', '--format=json', '--check-body']))
    lines.push(...rules.map((rule) => `check ${rule.name} ${rule.code}`))
  }
  // Under `rules`, the checks' names stand for their codes and packs, and only options are of interest.
  const keys = keysOfSchema(schema, schema).filter((key) => !/^\.rules\.([^/]*$|[^.]*(\.tier)?$)/.test(key))
  lines.push(...keys.map((key) => `config ${key}`))
  return [...new Set(lines)].sort()
}
