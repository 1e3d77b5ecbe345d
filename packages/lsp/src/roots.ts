import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { leavesRoot, messageOf, remember } from '@agency-lint/engine'
import { locate } from '@agency-lint/host'
import { pathInRoot, type Variables } from '@agency-lint/sources'
import type { Connection } from 'vscode-languageserver'
import { diagnosticsOf } from './diagnostics.ts'
import { Workspace } from './workspace.ts'

export interface OpenFile {
  workspace: Workspace
  path: string
}

/** Long enough for keystrokes that have queued up to be judged as one. */
const GATHER_MS = 5

/** The workspaces that the editor has touched, and the diagnostics that it has been sent for each. */
export class Roots {
  readonly #connection: Connection
  readonly #variables: Variables
  readonly #workspaces = new Map<string, Workspace>()
  readonly #files = new Map<string, Promise<OpenFile | undefined>>()
  /** As the editor spells them, which through a symbolic link is not as we would. */
  readonly #uris = new Map<string, string>()

  constructor(connection: Connection, variables: Variables) {
    this.#connection = connection
    this.#variables = variables
  }

  async openFolder(uri: string): Promise<void> {
    if (uri.startsWith('file:')) await this.#workspaceAt(fileURLToPath(uri), true)
  }

  /** A file belongs to the root that the command would find from its folder. */
  fileAt(uri: string): Promise<OpenFile | undefined> {
    return remember(this.#files, uri, async () => {
      const file = uri.startsWith('file:') ? fileURLToPath(uri) : undefined
      const workspace = file && (await this.#workspaceAt(existingAbove(file), false))
      const path = workspace && pathInRoot(workspace.place, '.', file)
      if (!workspace || !path || leavesRoot(path)) return undefined
      this.#uris.set(join(workspace.place.root, path), uri)
      return { workspace, path }
    })
  }

  uriOf({ place }: Workspace, path: string): string {
    const file = join(place.root, path)
    return this.#uris.get(file) ?? pathToFileURL(file).href
  }

  reload(): void {
    for (const workspace of this.#workspaces.values()) void workspace.reload()
  }

  async #workspaceAt(folder: string, isAskedFor: boolean): Promise<Workspace | undefined> {
    try {
      const place = await locate(folder, this.#variables)
      // A stray file outside git must not set off the walk of whatever folder it lies in.
      if (!place.checkout && !isAskedFor)
        return [...this.#workspaces.values()].find((open) => !leavesRoot(pathInRoot(open.place, '.', folder)))
      return remember(this.#workspaces, place.root, () => {
        const workspace: Workspace = new Workspace(
          place,
          this.#variables,
          this.#publisher(() => workspace),
        )
        return workspace
      })
    } catch (error) {
      this.#connection.console.error(messageOf(error))
      return undefined
    }
  }

  /** Sends the diagnostics that have changed, and always those of the buffer that has. */
  #publisher(workspace: () => Workspace): (buffer?: string) => void {
    const sent = new Map<string, string>()
    let timer: NodeJS.Timeout | undefined
    const publish = async (): Promise<void> => {
      const byFile = diagnosticsOf(await workspace().view())
      for (const path of new Set([...sent.keys(), ...byFile.keys()])) {
        const diagnostics = byFile.get(path) ?? []
        const text = JSON.stringify(diagnostics)
        if (text !== (sent.get(path) ?? '[]'))
          void this.#connection.sendDiagnostics({ uri: this.uriOf(workspace(), path), diagnostics })
        sent.set(path, text)
      }
    }
    return (buffer) => {
      if (buffer !== undefined) sent.set(buffer, '')
      clearTimeout(timer)
      timer = setTimeout(
        () => void publish().catch((error: unknown) => this.#connection.console.error(messageOf(error))),
        GATHER_MS,
      )
    }
  }
}

const existingAbove = (file: string): string =>
  existsSync(dirname(file)) ? dirname(file) : existingAbove(dirname(file))
