// The built server, over the real protocol.
import { spawn } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { BIN, CLEAN_VARIABLES, edited, fixture, Scratch } from '@agency-lint/testing'
import { expect, onTestFinished, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'

const HARBOUR = fixture('harbour')
const DONE = 'tasks/001-survey-tides/task.md'
const OPEN = 'tasks/002-publish-timetable/task.md'
const PROMPT = 'prompts/tide-sources/prompt.md'

async function editorOn(files) {
  const repo = new Scratch(files)
  const server = spawn(process.execPath, [BIN, 'lsp', '--stdio'], { env: CLEAN_VARIABLES })
  const exited = new Promise((resolve) => server.on('exit', resolve))
  onTestFinished(() => void server.kill())
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  )
  const uriOf = (path) => pathToFileURL(repo.at(path)).href
  const [diagnostics, buffers] = [new Map(), new Map()]
  connection.onNotification('textDocument/publishDiagnostics', (sent) =>
    diagnostics.set(sent.uri, sent.diagnostics),
  )
  connection.listen()
  await connection.sendRequest('initialize', { processId: null, rootUri: uriOf('.'), capabilities: {} })
  await connection.sendNotification('initialized', {})

  let version = 0
  const type = async (path, text) => {
    const textDocument = { uri: uriOf(path), languageId: 'markdown', version: ++version, text }
    const isOpen = buffers.has(path)
    buffers.set(path, text)
    await connection.sendNotification(`textDocument/${isOpen ? 'didChange' : 'didOpen'}`, {
      textDocument,
      contentChanges: [{ text }],
    })
  }
  return {
    repo,
    connection,
    exited,
    uriOf,
    type,
    close: (path) =>
      connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(path) } }),
    shows: (path) =>
      expect.poll(
        () =>
          (diagnostics.get(uriOf(path)) ?? []).map(
            ({ code, message, range }) => `${range.start.line + 1} ${code ?? message}`,
          ),
        { timeout: 20_000 },
      ),
    /** Types `marked`, in which ‸ is the cursor, and asks. */
    async ask(method, path, marked) {
      const text = marked.replace('‸', '')
      await type(path, text)
      const position = TextDocument.create('', '', 0, text).positionAt(marked.indexOf('‸'))
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(path) },
        position,
        range: { start: position, end: position },
        context: { diagnostics: [] },
      })
    },
  }
}

test('an unsaved buffer marks the files that depend on it, until it is closed', async () => {
  const editor = await editorOn(HARBOUR)
  await editor.type('TASK.md', edited(HARBOUR['TASK.md'], '## Folders', '## Places'))
  await editor.shows('AGENTS.md').toEqual(['12 LINK.ANCHOR'])
  await editor.close('TASK.md')
  await editor.shows('AGENTS.md').toEqual([])

  await editor.connection.sendRequest('shutdown')
  await editor.connection.sendNotification('exit')
  expect(await editor.exited).toBe(0)
})

test('follows the disk and the config, and outlives a broken config', async () => {
  const editor = await editorOn({ 'a.md': '[b](b.md) [c](c.md)\n', 'b.md': '' })
  await editor.shows('a.md').toEqual(['1 LINK.FILE'])
  editor.repo.write({ 'agency-lint.yaml': '\nrulez: {}\n', 'b.md': null })
  await editor.shows('agency-lint.yaml').toEqual(['2 rulez is not a known key; did you mean "rules"?'])
  await editor.shows('a.md').toEqual(['1 LINK.FILE', '1 LINK.FILE'])
  editor.repo.write({ 'agency-lint.yaml': 'rules: { LINK.FILE: off }\n' })
  await editor.shows('agency-lint.yaml').toEqual([])
  await editor.shows('a.md').toEqual([])
})

test('shows a finding on a folder in its main document, and offers fixes as edits', async () => {
  const editor = await editorOn({ ...HARBOUR, 'prompts/tide-sources/brief.md': null })
  await editor.shows(PROMPT).toEqual(['1 STRUCT.REQUIRED'])

  const crlf = HARBOUR[OPEN].replaceAll('\n', '\r\n')
  const marked = edited(crlf, '"002"', '0‸02')
  const [action, ...others] = await editor.ask('codeAction', OPEN, marked)
  const fixed = TextDocument.applyEdits(
    TextDocument.create('', '', 0, marked.replace('‸', '')),
    action.edit.changes[editor.uriOf(OPEN)],
  )
  expect(fixed).toBe(crlf)
  expect(others.map(({ title }) => title)).toEqual([expect.stringMatching(/: excuse on this line$/)])
})

test('offers one comment for the findings of a code on a line, and it excuses them', async () => {
  const text = '- One\r\n- [a](gone.md) [b](lost.md)\r\n'
  const editor = await editorOn({ 'a.md': text })
  await editor.shows('a.md').toEqual(['2 LINK.FILE', '2 LINK.FILE'])
  const [action, ...others] = await editor.ask('codeAction', 'a.md', text.replace('[a]', '[‸a]'))
  expect([action.title, others]).toEqual(['LINK.FILE: excuse on this line', []])
  const edits = action.edit.changes[editor.uriOf('a.md')]
  await editor.type('a.md', TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits))
  await editor.shows('a.md').toEqual([])
})

test('completes keys, listed values and edge targets', async () => {
  const editor = await editorOn({
    ...HARBOUR,
    'agency-lint.yaml': 'kinds:\n  port:\n    files: ports/*.yaml\n    schema: port.json\n',
    'port.json': JSON.stringify({
      properties: { size: { $ref: '#/$defs/size' } },
      $defs: { size: { enum: ['small', 'large'] } },
    }),
  })
  const offered = async (path, text) =>
    (await editor.ask('completion', path, text)).map(({ textEdit }) => textEdit.newText)
  const task = (from, to) => offered(OPEN, edited(HARBOUR[OPEN], from, to))

  expect(await task('task_owner: "planning"', 'task_‸')).toEqual([
    'task_owner: ',
    'task_supersedes: ',
    'task_superseded_by: ',
  ])
  expect(await task('task_priority: P1', 'task_priority: ‸')).toEqual(['P0', 'P1', 'P2', 'P3'])
  expect(await task('  - "001"', '  - ‸')).toEqual(['"001"', 'survey-tides'])
  expect(await task('  - "001"', '  - "0‸"')).toEqual(['001', 'survey-tides'])
  expect(await task('task_uses_prompts: []', 'task_uses_prompts: [ti‸]')).toEqual(['tide-sources'])
  expect(await task('## Goal', 'task_‸')).toEqual([])
  expect(await offered('ports/north.yaml', 'size: ‸')).toEqual(['small', 'large'])
})

test('goes to, describes and lists the uses of what an edge or a link names', async () => {
  const editor = await editorOn({
    ...HARBOUR,
    [DONE]: edited(HARBOUR[DONE], 'Choose one', 'Choose <b>*one*'),
  })
  const places = (locations) =>
    locations.map(({ uri, range }) => `${uri.slice(editor.uriOf('.').length + 1)}:${range.start.line + 1}`)
  const onEdge = edited(HARBOUR[OPEN], '"001"', '"0‸01"')

  expect(places(await editor.ask('definition', OPEN, onEdge))).toEqual([`${DONE}:1`])
  expect(
    places(
      await editor.ask('definition', 'AGENTS.md', edited(HARBOUR['AGENTS.md'], '#folders', '‸#folders')),
    ),
  ).toEqual(['TASK.md:12'])
  expect((await editor.ask('hover', OPEN, onEdge)).contents.value).toContain(
    `**${DONE}** (task, done)\n\nChoose \\<b>\\*one\\* source`,
  )
  expect(places(await editor.ask('references', OPEN, onEdge))).toEqual([
    `${OPEN}:18`,
    `${PROMPT}:11`,
    'tasks/001-survey-tides/readme.md:18',
    'tasks/readme.md:14',
  ])
  expect(await editor.ask('hover', OPEN, `‸${HARBOUR[OPEN]}`)).toBeNull()
})
