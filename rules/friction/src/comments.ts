// What git takes out of a commit message: comment lines, and all from the scissors line on.
const CUT = ` ${'-'.repeat(24)} >8 ${'-'.repeat(24)}`
/** What git chooses from under `auto`: the first that starts no line of the message that it hands to the editor. */
const AUTO_MARKS = ['#', ';', '@', '!', '$', '%', '^', '&', '|', ':']

/** `setting` is git's `core.commentChar` or `core.commentString`. */
export function withoutComments(message: string, setting: string): string[] {
  const lines = message.split('\n')
  const marks = lines.map((line) =>
    line.trimEnd().endsWith(CUT) ? line.trimEnd().slice(0, -CUT.length) : '',
  )
  const cut = marks.findIndex((mark) => mark !== '' && (mark === setting || /^\S$/u.test(mark)))
  const above = cut === -1 ? lines : lines.slice(0, cut)
  const mark = setting.toLowerCase() === 'auto' ? (marks[cut] ?? chosenMark(above)) : setting
  // `##` opens a heading in a message that did not go through the editor.
  return above.filter((line) => !(mark === '#' ? standsBefore(mark, line) : line.startsWith(mark)))
}

const standsBefore = (mark: string, line: string): boolean =>
  line === mark || line.startsWith(`${mark} `) || line.startsWith(`${mark}\t`)

/** Git does not record its choice, but its own comments end the message, and one of them is the mark alone. */
function chosenMark(lines: readonly string[]): string {
  const last = lines.findLast((line) => line.trim() !== '') ?? ''
  const isTaken = (mark: string): boolean => lines.some((line) => line.startsWith(mark))
  const closing = AUTO_MARKS.find(
    (mark, index) =>
      standsBefore(mark, last) && (lines.includes(mark) || AUTO_MARKS.slice(1, index).every(isTaken)),
  )
  return closing ?? lines.findLast((line) => AUTO_MARKS.includes(line)) ?? '#'
}
