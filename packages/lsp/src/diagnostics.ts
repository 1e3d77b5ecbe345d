import {
  commentFor,
  CONFIG_FILES,
  groupBy,
  onFile,
  UserError,
  type Finding,
  type Splice,
} from '@agency-lint/engine'
import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Range,
} from 'vscode-languageserver'
import { editsOf, firstLineOf, rangeOf } from './positions.ts'
import type { View } from './workspace.ts'

const SEVERITIES = {
  ERROR: DiagnosticSeverity.Error,
  WARN: DiagnosticSeverity.Warning,
  INFO: DiagnosticSeverity.Information,
}
const SOURCE = 'agency-lint'

function diagnosticOf({ at, level, code, message }: Finding): Diagnostic {
  return {
    range: firstLineOf(at),
    severity: SEVERITIES[level],
    code,
    source: SOURCE,
    message,
  }
}

/** By file. */
export function diagnosticsOf({ repo, findings, failure }: View): Map<string, Diagnostic[]> {
  const placed = findings.map((finding) => {
    const shown = repo ? onFile(repo, finding) : finding
    return { file: shown.path, diagnostic: diagnosticOf(shown) }
  })
  const all = failure === undefined ? placed : [...placed, failureOnConfig(failure)]
  return new Map(
    [...groupBy(all, ({ file }) => file)].map(([file, group]) => [
      file,
      group.map(({ diagnostic }) => diagnostic),
    ]),
  )
}

function failureOnConfig(failure: string): { file: string; diagnostic: Diagnostic } {
  const [, file = CONFIG_FILES[0] ?? '', line = '1', message = failure] =
    /^(agency-lint\.\w+):(\d+): ([^]*)/.exec(failure) ?? []
  const range = firstLineOf({ start: 0, end: 0, line: Number(line), column: 1 })
  return { file, diagnostic: { range, severity: DiagnosticSeverity.Error, source: SOURCE, message } }
}

/** Each costs a parse, and a selection may be the whole file. */
const MOST_COMMENTS = 10
const REACHES = { line: 'on this line', block: 'in this block', file: 'in this file' }

/** The fixes of the findings on the lines of `range`, and after them the comments that excuse each. */
export function quickFixes({ repo, findings }: View, path: string, uri: string, range: Range): CodeAction[] {
  const document = repo?.document(path)
  if (!repo || !document) return []
  const inRange = findings.filter((finding) => {
    if (finding.path !== path) return false
    const { start, end } = finding.at ? rangeOf(document, finding.at) : firstLineOf(undefined)
    return end.line >= range.start.line && start.line <= range.end.line
  })
  const actionOf = (about: Finding[], title: string, splices: readonly Splice[]): CodeAction => ({
    title: `${about[0]?.code ?? ''}: ${title}`,
    kind: CodeActionKind.QuickFix,
    diagnostics: about.map(diagnosticOf),
    edit: { changes: { [uri]: editsOf(document, splices) } },
  })

  const fixes = inRange.flatMap((finding) =>
    finding.fixes.flatMap(({ title, splices }) => {
      try {
        return actionOf([finding], title, splices())
      } catch (error) {
        // One fix that is refused leaves the others on offer.
        if (error instanceof UserError) return []
        throw error
      }
    }),
  )
  // One comment serves all findings of a code on a line.
  const peers = [...groupBy(inRange, ({ code, at }) => `${code} ${at?.line ?? ''}`).values()]
  const comments = peers.slice(0, MOST_COMMENTS).flatMap((group) => {
    const comment = group[0] && commentFor(group[0], repo)
    return comment ? actionOf(group, `excuse ${REACHES[comment.reach]}`, comment.splices) : []
  })
  return [...fixes, ...comments]
}
