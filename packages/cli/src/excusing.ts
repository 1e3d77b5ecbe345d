// What to tell someone who thinks that a finding is wrong.
import {
  basename,
  commentFor,
  escapeControls,
  NEXT_LINE,
  type Check,
  type Finding,
  type Repository,
} from '@agency-lint/engine'

export const escapeGlob = (path: string): string => path.replace(/[\\*?()[\]{}!+@|]/g, '\\$&')

/** As YAML, and as a glob that matches only that path. */
const globFor = (path: string): string =>
  /^\w[\w./-]*\.\w+$/.test(path) ? path : JSON.stringify(escapeGlob(path))

const overrideFor = (files: string, code: string): string =>
  `overrides: [{ files: ${files}, rules: { ${code}: off } }]`

function addOverride(files: string, { code, name }: Finding, { policy }: Repository): string {
  const config = policy.file.document?.path ?? 'agency-lint.yaml'
  // The config does not know a code that a check gives to only some of its findings.
  const selector = policy.rules.some(({ check }) => check.code === code) ? code : name
  return `in ${config}, add \`${overrideFor(files, selector)}\``
}

/** The last line of a blocked commit. It takes `finding` as its example. */
export function howToExcuse(finding: Finding, repo: Repository): string {
  const { path } = finding
  const comment = commentFor(finding, repo)
  const way = comment ? `in ${path}, ${comment.advice}` : addOverride(globFor(path), finding, repo)
  return escapeControls(`If a finding is wrong, excuse it: ${way}, and stage the file.`)
}

/** The same for a commit message, which takes no comment, and lies in another folder in each worktree. */
export function howToExcuseMessage(finding: Finding, repo: Repository): string {
  const files = JSON.stringify(`**/${escapeGlob(basename(finding.path))}`)
  return escapeControls(
    `If messages need not pass this check, excuse them: ${addOverride(files, finding, repo)}.`,
  )
}

/** The end of `explain`. */
export function waysToExcuse({ code, unwaivable }: Check): string {
  const comments = [
    `- One line: \`<!-- ${NEXT_LINE} ${code} -- why -->\` above it. In MDX write \`{/* … */}\`, and in frontmatter, YAML and TOML \`# …\`.`,
    `- Several lines: \`agency-lint-disable ${code}\` up to \`agency-lint-enable\`. Left open, it also covers findings without a line.`,
  ]
  return [
    '## Excusing a finding\n',
    ...(unwaivable ? [] : comments),
    `- Some files: \`${overrideFor('docs/old/**', code)}\` in the config.`,
    ...(unwaivable ? [] : ['\nNo comment excuses what is found by comparing with the base revision.']),
    '',
  ].join('\n')
}
