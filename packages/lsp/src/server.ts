import { isRecord, type Document, type Repository } from '@agency-lint/engine'
import { build } from '@agency-lint/host'
import type { Variables } from '@agency-lint/sources'
import { TextDocument } from 'vscode-languageserver-textdocument'
import {
  createConnection,
  MarkupKind,
  TextDocuments,
  TextDocumentSyncKind,
  type InitializeParams,
  type Location,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node'
import { completions } from './completion.ts'
import { quickFixes } from './diagnostics.ts'
import { describe, referencesAt, targetsAt, type Spot } from './navigation.ts'
import { firstLineOf, offsetAt, rangeOf } from './positions.ts'
import { repointLinks } from './renaming.ts'
import { Roots } from './roots.ts'

interface Cursor {
  repo: Repository
  document: Document
  offset: number
  locationOf: (spot: Spot) => Location
}

function foldersIn({ workspaceFolders, ...older }: InitializeParams): string[] {
  const { rootUri } = older as { rootUri?: string | null }
  return workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : rootUri ? [rootUri] : []
}

/** The protocol has no word for trust, so this option is ours. */
const isTrusted = ({ initializationOptions: options }: InitializeParams): boolean =>
  !isRecord(options) || options.trusted !== false

/** Serves until the client says to exit, or closes the input. */
export function serve(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
  variables: Variables,
): void {
  const connection = createConnection(input, output)
  const documents = new TextDocuments(TextDocument)
  const roots = new Roots(connection, documents, variables)

  const atCursor =
    <Result>(answer: (cursor: Cursor) => Result) =>
    async ({ textDocument, position }: TextDocumentPositionParams): Promise<Result | null> => {
      const file = await roots.fileAt(textDocument.uri)
      const repo = (await file?.workspace.view())?.repo
      const document = file && repo?.document(file.path)
      if (!file || !repo || !document) return null
      const locationOf = ({ path, at }: Spot): Location => ({
        uri: roots.uriOf(file.workspace, path),
        range: firstLineOf(at),
      })
      return answer({ repo, document, offset: offsetAt(document, position), locationOf })
    }

  connection.onInitialize((params) => {
    connection.onInitialized(() => {
      roots.start(foldersIn(params), isTrusted(params))
      if (!params.capabilities.workspace?.workspaceFolders) return
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
        roots.changeFolders(
          added.map(({ uri }) => uri),
          removed.map(({ uri }) => uri),
        ),
      )
    })
    return {
      serverInfo: { name: 'agency-lint', version: build.version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: true,
        completionProvider: { triggerCharacters: [' ', '['] },
        definitionProvider: true,
        hoverProvider: true,
        referencesProvider: true,
        workspace: {
          workspaceFolders: { supported: true, changeNotifications: true },
          fileOperations: { willRename: { filters: [{ scheme: 'file', pattern: { glob: '**' } }] } },
        },
      },
    }
  })

  documents.onDidChangeContent(({ document }) => void roots.fileAt(document.uri))
  documents.onDidClose(({ document }) => void roots.close(document.uri))
  documents.onDidSave(() => roots.reload())
  connection.onDidChangeWatchedFiles(() => roots.reload())

  connection.workspace.onWillRenameFiles(({ files }) => repointLinks(roots, files))
  connection.onCodeAction(async ({ textDocument: { uri }, range }) => {
    const file = await roots.fileAt(uri)
    return file ? quickFixes(await file.workspace.view(), file.path, uri, range) : []
  })
  connection.onCompletion(atCursor(({ repo, document, offset }) => completions(repo, document, offset)))
  connection.onDefinition(
    atCursor(({ repo, document, offset, locationOf }) =>
      targetsAt(repo, document, offset)?.targets.map(locationOf),
    ),
  )
  connection.onReferences(
    atCursor(({ repo, document, offset, locationOf }) =>
      referencesAt(repo, document, offset).map(locationOf),
    ),
  )
  connection.onHover(
    atCursor(({ repo, document, offset }) => {
      const found = targetsAt(repo, document, offset)
      const value = found?.targets.map((target) => describe(repo, target)).join('\n\n')
      return found && value
        ? { contents: { kind: MarkupKind.Markdown, value }, range: rangeOf(document, found.from) }
        : null
    }),
  )

  documents.listen(connection)
  connection.listen()
}
