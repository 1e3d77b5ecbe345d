// A check's page, for `explain` and for docs/rules/.
import { defaultsOf, type Check, type Example, type ExampleFiles } from '@agency-lint/engine'

const LANGUAGES: Readonly<Record<string, string>> = { md: 'markdown', yml: 'yaml', jsonl: 'json', sh: 'sh' }
const LONGEST_LINE = 160

function describeTier({ tier, optIn, strictVariable }: Check): string {
  return `${tier}${optIn ? ` with \`--${optIn}\`, else off` : ''}${strictVariable ? `; strict with \`${strictVariable}=1\`` : ''}`
}

/** Markdown, under a heading of level `depth`. */
export function pageOf(check: Check, depth = 1): string {
  const { code, name, docs, options = {} } = check
  const defaults = defaultsOf(options)
  const optionLines = Object.entries(options).map(([key, { description, variable }]) => {
    const value = defaults[key] === undefined ? 'none' : `\`${JSON.stringify(defaults[key])}\``
    return `- Option \`${key}\`${variable ? ` or \`${variable}\`` : ''}: ${description} Default: ${value}.`
  })
  const facts = [
    `- Code: \`${code}\``,
    `- Default tier: ${describeTier(check)}`,
    ...(docs.fix ? [`- Fix: ${docs.fix}`] : []),
    ...optionLines,
  ]
  const parts = [
    `${'#'.repeat(depth)} ${name}`,
    docs.summary,
    docs.details,
    facts.join('\n'),
    docs.example && exampleOf(docs.example),
  ]
  return `${parts.filter(Boolean).join('\n\n')}\n`
}

function exampleOf({ given, base, failing, passing, variables = {}, command }: Example): string {
  const words = [
    ...Object.entries(variables).map(([name, value]) => `${name}=${value}`),
    'agency-lint',
    ...(command?.args ?? []),
    ...(command?.stdin ? ['<', command.stdin] : []),
  ]
  const scenes = [
    ['Given', given],
    ['At the base revision', base],
    ['Fails', failing],
    ['Passes', passing],
  ] as const
  return [
    ...(words.length > 1 ? [`Run as \`${words.join(' ')}\`.`] : []),
    ...scenes.flatMap(([title, files]) => (files ? filesOf(title, files) : [])),
  ].join('\n\n')
}

function filesOf(title: string, files: ExampleFiles): string[] {
  const shown = Object.entries(files).map(([path, text]) => {
    if (text === null) return `no \`${path}\`.`
    if (text.trim() === '') return `an empty \`${path}\`.`
    const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
    const type = /\.(\w+)$/.exec(path)?.[1] ?? ''
    const language = LANGUAGES[type] ?? (['yaml', 'json', 'toml'].includes(type) ? type : 'text')
    const lines = text
      .trimEnd()
      .replaceAll('\0', '\\0')
      .split('\n')
      .map((line) => (line.length > LONGEST_LINE * 2 ? `${line.slice(0, LONGEST_LINE)}…` : line))
    return `\`${path}\`:\n\n${fence}${language}\n${lines.join('\n')}\n${fence}`
  })
  return shown.length === 0
    ? [`**${title}** as it stands.`]
    : shown.map((text, index) => `${index === 0 ? `**${title}**, with` : 'And'} ${text}`)
}
