// Times the language server from a keystroke to its diagnostics.
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'

/** Each keystroke changes a broken link at the end of `path`, so each has diagnostics of its own. Gives milliseconds. */
export async function keystrokes(bin, root, path, count) {
  const server = spawn(process.execPath, [bin, 'lsp'])
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  )
  const [uri, saved] = [pathToFileURL(join(root, path)).href, readFileSync(join(root, path), 'utf8')]
  connection.listen()
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(root).href,
    capabilities: {},
  })
  await connection.sendNotification('initialized', {})

  const times = []
  for (let version = 0; version <= count; version++) {
    const text = `${saved}\n[Typed](typed-${version}.md)\n`
    const start = performance.now()
    await new Promise((resolve) => {
      connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => {
        if (diagnostics.some(({ message }) => message.includes(`typed-${version}.md`))) resolve()
      })
      const textDocument = { uri, languageId: 'markdown', version, text }
      connection.sendNotification(`textDocument/${version ? 'didChange' : 'didOpen'}`, {
        textDocument,
        contentChanges: [{ text }],
      })
    })
    times.push(performance.now() - start)
  }
  server.kill()
  // The first is the opening of the project.
  return times.slice(1)
}
