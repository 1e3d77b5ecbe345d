import {
  allowsComments,
  defineCheck,
  directivesIn,
  directivesOn,
  DISABLE,
  ENABLE,
  listOf,
  NEXT_LINE,
  quote,
  selectorsOf,
  suggest,
  takesComment,
  tierAt,
  whyLocked,
  type Check,
  type Context,
  type Directive,
  type Document,
  type Finding,
} from '@agency-lint/engine/rules'

const KEYWORDS = [NEXT_LINE, DISABLE, ENABLE]
const PAGE = `<!-- ${NEXT_LINE} LINK.FILE -- made by the build -->\nSee the [fares](fares.md).\n`

export default defineCheck({
  code: 'WAIVER.COMMENT',
  name: 'linkage/waiver-comment',
  tier: 'advisory',
  unwaivable: true,
  docs: {
    summary: 'Every `agency-lint-disable` comment names known checks, and excuses a finding.',
    details:
      'A comment that has outlived its finding would hide the next one. ' +
      'It is not reported for a check that is off in its file, or in a frozen document, from which it cannot be removed.',
    example: {
      failing: { 'README.md': PAGE, 'fares.md': '# Fares\n' },
      passing: { 'README.md': PAGE },
    },
  },
  each: ({ repo }) => (allowsComments(repo) ? repo.inputs : []),
  *judge(document, context) {
    for (const directive of directivesIn(document)) {
      const message = whyMalformed(directive, document) ?? whyIdle(directive, document, context)
      if (message)
        yield { message, at: directive, subject: [directive.keyword, ...directive.names].join(' ') }
    }
  },
})

function whyMalformed(directive: Directive, document: Document): string | undefined {
  const { keyword, names, start } = directive
  if (!KEYWORDS.includes(keyword)) return `${quote(keyword)} does nothing; write ${listOf(KEYWORDS, 'or')}`
  if (keyword !== ENABLE)
    return names.length > 0 ? undefined : `${keyword} names no check; add a code, a check's name or a pack`
  const isOpened = directivesIn(document).some((one) => one.keyword === DISABLE && one.start < start)
  return isOpened ? undefined : `${ENABLE} has no ${DISABLE} above it; delete the comment`
}

function whyIdle(
  directive: Directive,
  { path }: Document,
  { repo, findingsOf }: Context,
): string | undefined {
  const { keyword, names } = directive
  const { rules } = repo.policy
  const known = rules.flatMap(({ check }) => selectorsOf(check))
  // A finding may have another code than its check, so a name that no check has is looked for in all findings.
  const strange = names.filter((name) => !known.includes(name))
  if (strange.length > 0 && repo.policy.skippedPlugins.length > 0) return undefined
  const isNamed = (check: Check): boolean => selectorsOf(check).some((name) => names.includes(name))
  const findings = findingsOf((check) => !check.unwaivable && (strange.length > 0 || isNamed(check)))
  const unknown = strange.find((name) => !findings.some(({ code }) => code === name))
  if (unknown !== undefined)
    return `no check or pack that is on is named ${quote(unknown)}${suggest(unknown, known) || '; `agency-lint rules` lists them, and a reason goes after " -- "'}`
  if (keyword === ENABLE) return undefined

  const isReached = (finding: Finding): boolean =>
    finding.path === path && directivesOn(finding, repo).includes(directive)
  const reached = findings.filter(isReached)
  if (reached.some((finding) => takesComment(finding, repo))) return undefined
  if (reached[0])
    return `no comment excuses ${reached[0].code}, which compares with the base revision; delete the comment`

  const isOff = (name: string): boolean =>
    rules.every((rule) => !selectorsOf(rule.check).includes(name) || tierAt(rule, path).tier === 'off')
  if (names.some(isOff) || whyLocked(repo, path, { type: 'fix' })) return undefined
  const where = keyword === NEXT_LINE ? 'the next line has' : 'the lines that it covers have'
  return `the comment excuses nothing, since ${where} no finding of ${listOf(names, 'or')}; delete it, or move it to the finding`
}
