import { CONFIG_FILES, groupBy, UserError, type Finding, type Repository } from '@agency-lint/engine'
import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Range,
} from 'vscode-languageserver'
import { firstLineOf, rangeOf } from './positions.ts'
import type { View } from './workspace.ts'

const SEVERITIES = {
  ERROR: DiagnosticSeverity.Error,
  WARN: DiagnosticSeverity.Warning,
  INFO: DiagnosticSeverity.Information,
}
const SOURCE = 'agency-lint'

/** An editor shows files only, so a folder stands for its main document, or for any file in it. */
export const fileFor = (repo: Repository, path: string): string =>
  repo.hasFolder(path)
    ? (repo.graph.nodeAround(path)?.main?.path ?? repo.filesIn(path)[0] ?? repo.filesUnder(path)[0] ?? path)
    : path

function diagnosticOf({ at, level, code, message, path }: Finding, file: string): Diagnostic {
  return {
    range: firstLineOf(at),
    severity: SEVERITIES[level],
    code,
    source: SOURCE,
    message: file === path ? message : `${path}/: ${message}`,
  }
}

/** By file. */
export function diagnosticsOf({ repo, findings, failure }: View): Map<string, Diagnostic[]> {
  const placed = findings.map((finding) => {
    const file = repo ? fileFor(repo, finding.path) : finding.path
    return { file, diagnostic: diagnosticOf(finding, file) }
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

/** The fixes of the findings on the lines of `range`. */
export function quickFixes({ repo, findings }: View, path: string, uri: string, range: Range): CodeAction[] {
  const document = repo?.document(path)
  if (!document) return []
  return findings
    .filter((finding) => finding.path === path)
    .flatMap((finding) => {
      const diagnostic = diagnosticOf(finding, path)
      const { start, end } = finding.at ? rangeOf(document, finding.at) : diagnostic.range
      if (end.line < range.start.line || start.line > range.end.line) return []
      return finding.fixes.flatMap(({ title, splices }) => {
        try {
          const edits = splices().map((splice) => ({
            range: rangeOf(document, splice),
            newText: splice.text,
          }))
          return {
            title: `${finding.code}: ${title}`,
            kind: CodeActionKind.QuickFix,
            diagnostics: [diagnostic],
            edit: { changes: { [uri]: edits } },
          }
        } catch (error) {
          // One fix that is refused leaves the others on offer.
          if (error instanceof UserError) return []
          throw error
        }
      })
    })
}
