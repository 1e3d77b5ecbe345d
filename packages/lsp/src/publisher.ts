import {
  ShowMessageNotification,
  MessageType,
  type Connection,
  type Diagnostic,
} from 'vscode-languageserver/node'

/** What the editor has been told, so that it is sent only what has changed. */
export class Publisher {
  readonly #connection: Connection
  /** By URI, as JSON. */
  #sent = new Map<string, string>()
  readonly #said = new Set<string>()

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** Replaces all diagnostics. Those of `edited` are sent in any case, since an editor moves them as text is typed. */
  show(byUri: ReadonlyMap<string, Diagnostic[]>, edited: readonly string[]): void {
    const sent = this.#sent
    this.#sent = new Map([...byUri].map(([uri, diagnostics]) => [uri, JSON.stringify(diagnostics)]))
    // Clearing comes first, since the editor may take a file's old URI and its new one for the same.
    const cleared = [...sent.keys(), ...edited].filter((uri) => !byUri.has(uri))
    const changed = [...byUri.keys()].filter(
      (uri) => edited.includes(uri) || this.#sent.get(uri) !== sent.get(uri),
    )
    for (const uri of new Set([...cleared, ...changed]))
      void this.#connection.sendDiagnostics({ uri, diagnostics: byUri.get(uri) ?? [] })
  }

  warn(text: string): void {
    // VS Code makes a link of `[a](b)` in a message, and runs it if it names a command.
    const message = `agency-lint: ${text.replaceAll('](', '] (')}`
    void this.#connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message,
    })
  }

  warnOnce(text: string): void {
    if (!this.#said.has(text)) this.warn(text)
    this.#said.add(text)
  }
}
