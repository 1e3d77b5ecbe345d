import { workspace, type LogOutputChannel, type Uri, type WorkspaceFolder } from 'vscode'
import {
  LanguageClient,
  TransportKind,
  type InitializeParams,
  type ServerOptions,
} from 'vscode-languageclient/node'
import type { Install } from './install.ts'

/** By name, since other extensions give these files languages of their own. */
const DOCUMENTS = '**/*.{md,mdc,mdx,markdown,yaml,yml,json,toml}'

function serverOf({ path, isScript }: Install): ServerOptions {
  if (isScript) return { module: path, args: ['lsp'], transport: TransportKind.stdio }
  // Only a shell starts a `.cmd`.
  const shell = path.endsWith('.cmd')
  return { command: shell ? `"${path}"` : path, args: ['lsp'], options: { shell } }
}

/** One server for all the folders that share an install. */
export class Client extends LanguageClient {
  readonly #folders: readonly WorkspaceFolder[]

  constructor(install: Install, folders: readonly WorkspaceFolder[], outputChannel: LogOutputChannel) {
    const isOwn = (uri: Uri): boolean =>
      folders.some(({ index }) => index === workspace.getWorkspaceFolder(uri)?.index)
    super('agency-lint', serverOf(install), {
      workspaceFolder: folders[0],
      documentSelector: folders.map(({ uri }) => ({
        scheme: 'file',
        pattern: { baseUri: uri.toString(), pattern: DOCUMENTS },
      })),
      outputChannel,
      middleware: {
        workspace: {
          // Every server is asked, and two answers would make each edit twice.
          willRenameFiles: (event, next) =>
            next({ ...event, files: event.files.filter(({ oldUri }) => isOwn(oldUri)) }),
        },
      },
    })
    this.#folders = folders
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params)
    params.workspaceFolders = this.#folders.map(({ uri, name }) => ({ uri: uri.toString(), name }))
  }
}
