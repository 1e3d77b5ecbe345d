// As much of a shell's grammar as it takes to see which files a command names.

const COMMENT_OR_WORD = /#.*|(?:[^\s'"\\;&|()<>]+|\\[^]?|'[^']*'?|"(?:[^"\\]+|\\[^]?)*"?)+/g
const QUOTED = /\\([^]?)|'([^']*)'?|"((?:[^"\\]+|\\[^]?)*)"?/g

const unquote = (_: string, escaped?: string, single?: string, double = ''): string =>
  escaped ?? single ?? double.replace(/\\([$`"\\])/g, '$1')

/** The words, without their quotes, from the program on. Nothing is expanded, and operators only part words. */
export function wordsOf(command: string): string[] {
  const words = (command.replaceAll('\\\n', '').match(COMMENT_OR_WORD) ?? []).filter(
    (word) => !word.startsWith('#'),
  )
  const program = words.findIndex((word) => !/^[a-z_]\w*=/i.test(word))
  return program === -1 ? [] : words.slice(program).map((word) => word.replace(QUOTED, unquote))
}
