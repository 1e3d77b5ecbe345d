// Where in a hook script a block goes.
import { escapeRegExp, insert, lineEnd, replace, type Splice } from '@agency-lint/engine'
import { withoutComments, type Block } from './scripts.ts'

/** The offset after the lines that must stay on top. Older husky scripts read husky.sh, which runs the whole script again. */
function endOfPreamble(script: string): number {
  const last = /^\. .*husky\.sh"?$/m.exec(script)?.index ?? (script.startsWith('#!') ? 0 : undefined)
  return last === undefined ? 0 : Math.min(script.length, lineEnd(script, last) + 1)
}

const SUBSHELL = '# In a subshell, so that these steps cannot end the hook before agency-lint has run.\n(\n'

export function addBlock(script: string, { text, isLast }: Block): Splice[] {
  const top = endOfPreamble(script)
  const newline = script === '' || script.endsWith('\n') ? '' : '\n'
  if (top === script.length) return [insert(top, `${newline}${text}\n`)]
  if (!isLast) return [insert(top, `${text}\n\n`)]

  // What stands above another root's block has been seen to.
  const other = [...script.matchAll(/^agency-lint .*--staged --new --fix \|\| exit\n(else .*; fi\n)?/gm)].at(
    -1,
  )
  const start = other ? other.index + other[0].length : top
  return mayNotCarryOn(script.slice(start))
    ? [insert(start, SUBSHELL), insert(script.length, `${newline})\n\n${text}\n`)]
    : [insert(script.length, `${newline}\n${text}\n`)]
}

/** An `exit` that only passes on a failure, which is what should happen. */
const FAILING_EXIT = /\|\|\s*exit(?=[ \t]*($|;|"?\$\?))|\bexit [1-9]/gm

/** Whether a line after these steps might not be reached although they succeed, or be run in another folder. */
const mayNotCarryOn = (steps: string): boolean =>
  /(^|[\s;&|({)])(exit|exec|return|cd|pushd)(?![^\s;&|)])/.test(
    withoutComments(steps).replace(FAILING_EXIT, ''),
  )

/** Takes out `text` where it stands as it was written. The package may have moved since, and a message been reworded. */
export function withoutText(script: string, text: string): Splice[] {
  const pattern = escapeRegExp(text)
    .replace(/PATH=.*$/gm, 'PATH="\\$PWD/.*"')
    .replace(/'agency-lint is not installed[^']*'/, "'agency-lint is not installed[^']*'")
  const found = new RegExp(`(?<=^|\\n)${pattern}(\\n|$)`).exec(script)
  if (!found) return []
  // With the blank line that parts it from the script's own steps.
  const [start, end] = [found.index, found.index + found[0].length]
  if (script[end] === '\n') return [replace({ start, end: end + 1 }, '')]
  return [
    replace({ start: script.endsWith('\n\n', start) && end === script.length ? start - 1 : start, end }, ''),
  ]
}

/** Undoes the subshell of `addBlock`, once nothing follows that. */
export function withoutSubshell(script: string): Splice[] {
  const start = script.indexOf(SUBSHELL)
  if (start === -1 || !script.endsWith('\n)\n')) return []
  return [
    replace({ start, end: start + SUBSHELL.length }, ''),
    replace({ start: script.length - 2, end: script.length }, ''),
  ]
}
