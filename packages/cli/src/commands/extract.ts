import { extract, type Part } from '@agency-lint/edit'
import { UserError } from '@agency-lint/engine'
import { locate, parserFrom } from '@agency-lint/host'
import { pathInRoot } from '@agency-lint/sources'
import { Option } from 'commander'
import { commaList, countFromOne, onlyOne, usesOf, type Choice } from '../arguments.ts'
import type { DefineCommand } from '../io.ts'
import { readGiven } from '../paths.ts'
import { withProjectFlags, type ProjectFlags } from '../project.ts'

const MODES = ['section', 'sections', 'frontmatter', 'body', 'toc', 'whole-file']

interface ExtractFlags extends ProjectFlags {
  sections?: string[]
  nth?: number
  all?: boolean
}

export const define: DefineCommand = (command, io) => {
  const modes = usesOf(command, MODES)
  command
    .argument('<path>', 'the file to read')
    .optionsGroup('What to print (exactly one):')
    .option('--section <name>', 'the body of the first section of that name')
    .option('--sections <names>', 'those of several, separated by commas; a form feed joins them', commaList)
    .option('--frontmatter [key]', 'the block with its fences, or the value of one key')
    .option('--body', 'all that follows the frontmatter')
    .option('--toc', 'the level-2 headings')
    .option('--whole-file', 'the file, byte for byte')
    .optionsGroup('Options:')
    .option('--nth <n>', 'with --section: which of several, from 1', countFromOne)
    .addOption(new Option('--all', 'with --section: all of that name').conflicts('nth'))
  withProjectFlags(command).action(async (given: string, flags: ExtractFlags) => {
    const part = partOf(onlyOne(modes, MODES), flags)
    // One file is all it needs, so the repository is not opened.
    const path = pathInRoot(await locate(io.cwd, io.variables, flags.root), io.cwd, given)
    io.print(extract(path, readGiven(io, given, 2), part, parserFrom(io.variables)))
  })
}

function partOf({ name, value }: Choice, { sections, nth, all }: ExtractFlags): Part {
  if (name === 'section') return { type: 'section', name: value, nth: all ? 'all' : (nth ?? 1) }
  if (all ?? nth) throw new UserError(`${all ? '--all' : '--nth'} goes with --section`)
  if (sections) return { type: 'sections', names: sections }
  if (value !== '') return { type: 'key', key: value }
  return { type: name as 'frontmatter' | 'body' | 'toc' | 'whole-file' }
}
