import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { listOf, messageOf, remember } from '@agency-lint/engine'
import { locate } from '@agency-lint/host'
import { foldersUp, pathInRoot, throughLinks, type Place, type Variables } from '@agency-lint/sources'
import type { Connection, Diagnostic, TextDocuments } from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { diagnosticsOf } from './diagnostics.ts'
import { isOpened, type Folder } from './folders.ts'
import { Publisher } from './publisher.ts'
import { contains, entryOf, pathOf, Spellings } from './uris.ts'
import { Workspace } from './workspace.ts'

interface OpenFile {
  workspace: Workspace
  path: string
}

/** Long enough for keystrokes that have queued up to be judged as one. */
const GATHER_MS = 5

/** The roots that the editor has touched, and which of them each of its URIs belongs to. */
export class Roots {
  readonly publisher: Publisher
  readonly #connection: Connection
  readonly #documents: TextDocuments<TextDocument>
  readonly #variables: Variables
  readonly #spellings = new Spellings()
  readonly #workspaces = new Map<string, Workspace>()
  /** These two are by URI. Through symbolic links, several may be one file. */
  readonly #folders = new Map<string, Folder>()
  readonly #open = new Map<string, OpenFile>()
  readonly #edited = new Set<OpenFile>()
  #isTrusted = false
  #queue: Promise<unknown> = Promise.resolve()
  #timer: NodeJS.Timeout | undefined

  constructor(connection: Connection, documents: TextDocuments<TextDocument>, variables: Variables) {
    this.publisher = new Publisher(connection)
    this.#connection = connection
    this.#documents = documents
    this.#variables = variables
  }

  start(folders: readonly string[], isTrusted: boolean): void {
    this.#isTrusted = isTrusted
    this.changeFolders(folders, [])
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    for (const uri of removed) void this.#inTurn(() => this.#folders.delete(uri))
    for (const uri of added) void this.#inTurn(() => this.#addFolder(uri))
    void this.#inTurn(() => this.reload())
  }

  /** If the file is open, its workspace then has the text that the editor shows at `uri`. */
  fileAt(uri: string): Promise<OpenFile | undefined> {
    return this.#inTurn(async () => {
      const file = this.#open.get(uri) ?? (await this.#find(pathOf(uri), throughLinks))
      const text = this.#documents.get(uri)?.getText()
      if (!file || text === undefined) return file
      if (this.#open.has(uri) && text === file.workspace.buffer(file.path)) return file
      this.#open.set(uri, file)
      file.workspace.setBuffer(file.path, text)
      this.#edited.add(file)
      return file
    })
  }

  /** As `fileAt`, but a symbolic link is itself, and not what it leads to. */
  entryAt(uri: string): Promise<OpenFile | undefined> {
    return this.#inTurn(() => this.#find(pathOf(uri), entryOf))
  }

  close(uri: string): Promise<void> {
    return this.#inTurn(() => {
      const file = this.#open.get(uri)
      if (!file) return
      this.#open.delete(uri)
      const [other] = this.#openUris(file)
      file.workspace.setBuffer(file.path, other && this.#documents.get(other)?.getText())
      this.#edited.add(file)
    })
  }

  uriOf(workspace: Workspace, path: string): string {
    return this.#urisOf({ workspace, path })[0]
  }

  reload(): void {
    for (const workspace of this.#workspaces.values()) void workspace.reload()
  }

  /** Keeps the editor's events in their order. One that fails is logged, and must not end the server. */
  #inTurn<Result>(step: () => Result | Promise<Result>): Promise<Result | undefined> {
    return (this.#queue = this.#queue.then(step).catch((error: unknown) => this.#log(error)))
  }

  #log(error: unknown): undefined {
    this.#connection.console.error(messageOf(error))
  }

  async #addFolder(uri: string): Promise<void> {
    const spelt = pathOf(uri)
    if (spelt === undefined) return
    const place = await locate(spelt, this.#variables)
    this.#spellings.learn(spelt)
    this.#folders.set(uri, { path: throughLinks(spelt), root: place.root })
    this.#workspaceAt(place)
  }

  /** A file belongs to the root that the command would find from its folder. */
  async #find(spelt: string | undefined, resolve: (path: string) => string): Promise<OpenFile | undefined> {
    if (spelt === undefined) return undefined
    const file = resolve(spelt)
    const place = await locate(foldersUp(dirname(file)).find(existsSync) ?? file, this.#variables)
    // A stray file outside git must not set off the walk of whatever folder it lies in.
    const workspace = place.checkout ? this.#workspaceAt(place) : this.#innermost(dirname(file))
    if (!workspace || !contains(workspace.place.root, file)) return undefined
    const way = foldersUp(spelt).findLast((folder) => throughLinks(folder) === workspace.place.root)
    if (way !== undefined && !isOpened(workspace.place.root, this.#folders.values()))
      this.#spellings.learn(way)
    return { workspace, path: pathInRoot(workspace.place, '.', file) }
  }

  #innermost(path: string): Workspace | undefined {
    return foldersUp(path).flatMap((folder) => this.#workspaces.get(folder) ?? [])[0]
  }

  #workspaceAt(place: Place): Workspace {
    return remember(
      this.#workspaces,
      place.root,
      () =>
        new Workspace(place, {
          variables: this.#variables,
          runsPlugins: () => this.#isTrusted && isOpened(place.root, this.#folders.values()),
          onChange: () => {
            clearTimeout(this.#timer)
            this.#timer = setTimeout(
              () => void this.#publish().catch((error: unknown) => this.#log(error)),
              GATHER_MS,
            )
          },
        }),
    )
  }

  #openUris({ workspace, path }: OpenFile): string[] {
    return [...this.#open].flatMap(([uri, file]) =>
      file.workspace === workspace && file.path === path ? uri : [],
    )
  }

  /** Where the editor has the text that is being judged. */
  #urisOf(file: OpenFile): [string, ...string[]] {
    const { workspace, path } = file
    const isJudged = (uri: string): boolean => this.#documents.get(uri)?.getText() === workspace.buffer(path)
    const open = this.#openUris(file).filter(isJudged)
    const [first = this.#spellings.uriOf(join(workspace.place.root, path)), ...others] = open
    return [first, ...others]
  }

  async #publish(): Promise<void> {
    const shown = [...this.#workspaces.values()].filter(
      (workspace) => workspace.hasBuffers || isOpened(workspace.place.root, this.#folders.values()),
    )
    const views = await Promise.all(
      shown.map(async (workspace) => ({ workspace, view: await workspace.view() })),
    )
    const byUri = new Map<string, Diagnostic[]>()
    for (const { workspace, view } of views) {
      const { root } = workspace.place
      for (const [path, diagnostics] of diagnosticsOf(view)) {
        // A root inside this one has the buffers of its files, and so the say on them.
        if (this.#innermost(join(root, path)) !== workspace) continue
        for (const uri of this.#urisOf({ workspace, path })) byUri.set(uri, diagnostics)
      }
      const skipped = view.repo?.policy.skippedPlugins ?? []
      const reason = this.#isTrusted ? 'it is outside the workspace' : 'the workspace is not trusted'
      if (skipped.length > 0)
        this.publisher.warnOnce(
          `${root} is linted without its plugins, because ${reason}: ${listOf(skipped)}`,
        )
    }
    this.publisher.show(
      byUri,
      [...this.#edited].flatMap((file) => this.#urisOf(file)),
    )
    this.#edited.clear()
  }
}
