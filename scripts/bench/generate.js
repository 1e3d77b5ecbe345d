// Writes an agency repository of any size. One unit is a task with its prompt, research and skill, and no two are alike.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import glob from 'fast-glob'

const MODEL = 'fixtures/harbour'
const UNIT = glob.sync(['tasks/001-*/**', '{prompts,research,skills}/*/**/*'], { cwd: MODEL })
const WORDS =
  'ferry tide berth route harbour crew fare table season night pier signal cargo pilot chart wind'.split(' ')

/** Task numbers have three digits, and the model has the first two. */
export const MOST_UNITS = 997

/** About 5 kB of the blocks that real documents have, the same for the same seed. */
function prose(seed, path) {
  let state = seed
  const word = () => WORDS[(state = (state * 48271) % 2147483647) % WORDS.length]
  const words = (count) => Array.from({ length: count }, word).join(' ')
  const root = '../'.repeat(path.split('/').length - 1)
  const sentence = () => `${words(7)} \`${word()}.md\` **${words(2)}** ${words(6)}.`
  const section = (number) => [
    `## Notes ${number}: ${words(2)}`,
    `${sentence()} ${sentence()}\n${sentence()} See [the rules](${root}TASK.md#folders).`,
    Array.from({ length: 4 }, () => `- ${sentence()}`).join('\n'),
    `| ${word()} | ${word()} |\n|---|---|\n| ${sentence()} | ${word()} |`,
    `\`\`\`sh\n${words(6)}\n\`\`\``,
  ]
  return `\n${[1, 2, 3, 4, 5].flatMap(section).join('\n\n')}\n`
}

/** Gives the number of Markdown files and their bytes. */
export function generate(root, units) {
  cpSync(MODEL, root, { recursive: true })
  const entries = []
  let [files, bytes] = [0, 0]
  for (let unit = 0; unit < units; unit++) {
    const number = String(unit + 3).padStart(3, '0')
    const renamed = (text) =>
      text.replace(/survey-tides|tide-sources|read-tides/g, `$&-${number}`).replace(/\b001\b/g, number)
    for (const model of UNIT) {
      const path = renamed(model)
      let text = renamed(readFileSync(join(MODEL, model), 'utf8'))
      if (path.endsWith('.md')) bytes += (text += prose(++files, path)).length
      mkdirSync(dirname(join(root, path)), { recursive: true })
      writeFileSync(join(root, path), text)
    }
    const folder = renamed('001-survey-tides')
    entries.push(`- [\`${folder}/\`](./${folder}/) — Compare sources of tide tables. Status: \`done\`.\n`)
  }
  const index = join(root, 'tasks/readme.md')
  writeFileSync(
    index,
    readFileSync(index, 'utf8').replace('\n## Assumptions', `${entries.join('')}\n## Assumptions`),
  )
  return { files, bytes }
}
