// Where in a hook script a block goes.
import { insert, lineEnd, type Splice } from '@agency-lint/engine'
import { withoutComments, type Block } from './scripts.ts'

/** The offset after the lines that must stay on top. Older husky scripts read husky.sh, which runs the whole script again. */
function endOfPreamble(script: string): number {
  const last = /^\. .*husky\.sh"?$/m.exec(script)?.index ?? (script.startsWith('#!') ? 0 : undefined)
  return last === undefined ? 0 : Math.min(script.length, lineEnd(script, last) + 1)
}

export function addBlock(script: string, { text, isLast }: Block): Splice[] {
  const top = endOfPreamble(script)
  const newline = script === '' || script.endsWith('\n') ? '' : '\n'
  if (top === script.length) return [insert(top, `${newline}${text}\n`)]
  if (!isLast) return [insert(top, `${text}\n\n`)]

  // What stands above another root's block has been seen to.
  const other = [...script.matchAll(/^agency-lint .*--staged --new --fix \|\| exit\n/gm)].at(-1)
  const start = other ? other.index + other[0].length : top
  const block = `${script.endsWith('\n\n') ? '' : '\n'}${text}\n`
  return mayNotCarryOn(script.slice(start))
    ? [
        insert(
          start,
          '# In a subshell, so that these steps cannot end the hook before agency-lint has run.\n(\n',
        ),
        insert(script.length, `${newline})\n\n${text}\n`),
      ]
    : [insert(script.length, newline + block)]
}

/** An `exit` that only passes on a failure, which is what should happen. */
const FAILING_EXIT = /\|\|\s*exit(?=[ \t]*($|;|"?\$\?))|\bexit [1-9]/gm

/** Whether a line after these steps might not be reached although they succeed, or be run in another folder. */
const mayNotCarryOn = (steps: string): boolean =>
  /(^|[\s;&|({)])(exit|exec|return|cd|pushd)(?![^\s;&|)])/.test(
    withoutComments(steps).replace(FAILING_EXIT, ''),
  )
