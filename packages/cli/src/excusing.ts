// What to tell someone who holds a finding to be wrong.
import {
  commentFor,
  escapeControls,
  NEXT_LINE,
  type Check,
  type Finding,
  type Repository,
} from '@agency-lint/engine'

/** As YAML, and as a glob that matches only that path. */
const globFor = (path: string): string =>
  /^\w[\w./-]*\.\w+$/.test(path) ? path : JSON.stringify(path.replace(/[\\*?()[\]{}!+@|]/g, '\\$&'))

const overrideFor = (files: string, code: string): string =>
  `overrides: [{ files: ${files}, rules: { ${code}: off } }]`

/** The last line of a blocked commit. It takes `finding` as its example. */
export function howToExcuse(finding: Finding, repo: Repository): string {
  const { path, code, name } = finding
  const comment = commentFor(finding, repo)
  const config = repo.policy.file.document?.path ?? 'agency-lint.yaml'
  // The config does not know a code that a check gives to only some of its findings.
  const selector = repo.policy.rules.some(({ check }) => check.code === code) ? code : name
  const way = comment
    ? `in ${path}, ${comment.advice}`
    : `in ${config}, add \`${overrideFor(globFor(path), selector)}\``
  return escapeControls(`If a finding is wrong, excuse it: ${way}, and stage the file.`)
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
