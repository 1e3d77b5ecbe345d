// The built server, over the real protocol.
import { spawn } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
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

async function editorOn(files, { folder = '.', prepare = () => {}, ...options } = {}) {
  const repo = new Scratch(files)
  prepare(repo)
  const server = spawn(process.execPath, [BIN, 'lsp', '--stdio'], { env: CLEAN_VARIABLES })
  const exited = new Promise((resolve) => server.on('exit', resolve))
  onTestFinished(() => void server.kill())
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  )
  const uriOf = (path) => (path.includes(':') ? path : pathToFileURL(repo.at(path)).href)
  const [diagnostics, buffers] = [new Map(), new Map()]
  connection.onNotification('textDocument/publishDiagnostics', (sent) =>
    diagnostics.set(sent.uri, sent.diagnostics),
  )
  const messages = []
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message))
  connection.onRequest('client/registerCapability', () => null)
  connection.listen()
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: uriOf(folder),
    capabilities: { workspace: { workspaceFolders: true } },
    initializationOptions: options,
  })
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
    messages,
    /** The texts that a rename would leave, by path. */
    async rename(moves) {
      const files = Object.entries(moves).map(([from, to]) => ({ oldUri: uriOf(from), newUri: uriOf(to) }))
      const edit = await connection.sendRequest('workspace/willRenameFiles', { files })
      return Object.fromEntries(
        Object.entries(edit?.changes ?? {}).map(([uri, edits]) => {
          const path = relative(repo.root, fileURLToPath(uri))
          return [
            path,
            TextDocument.applyEdits(
              TextDocument.create('', '', 0, buffers.get(path) ?? repo.read(path)),
              edits,
            ),
          ]
        }),
      )
    },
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

const WITH_PLUGIN = {
  'agency-lint.yaml': `plugins: [./own.mjs]
remark: ['./[x](command:y).mjs']
rules: { own/tides: strict }
settings: { own: {} }
kinds: { port: { files: a.md, edges: { tide: { to: tide } } } }
`,
  'own.mjs': "import fs from 'node:fs'\nfs.writeFileSync(new URL('./ran', import.meta.url), '')\n",
  'a.md': '<!-- agency-lint-disable-next-line own/tides -->\n[b](b.md)\n',
}

test('lints an untrusted workspace without its plugins, and says so once', async () => {
  const editor = await editorOn(WITH_PLUGIN, { trusted: false })
  await editor.shows('a.md').toEqual(['2 LINK.FILE'])
  await editor.type('a.md', '[b](b.md)\n')
  await editor.shows('a.md').toEqual(['1 LINK.FILE'])
  await editor.shows('agency-lint.yaml').toEqual([])
  expect(editor.messages).toEqual([
    expect.stringContaining('not trusted: ./own.mjs and ./[x] (command:y).mjs'),
  ])
  expect(editor.repo.has('ran')).toBe(false)
})

test("runs another repository's plugins only once it is in the workspace", async () => {
  const theirs = new Scratch(WITH_PLUGIN)
  const editor = await editorOn(
    { 'a.md': '' },
    { prepare: (repo) => symlinkSync(theirs.root, repo.at('link')) },
  )
  await editor.type('link/a.md', '[b](b.md)\n')
  await editor.shows('link/a.md').toEqual(['1 LINK.FILE'])
  expect([theirs.has('ran'), editor.messages]).toEqual([
    false,
    [expect.stringContaining('outside the workspace')],
  ])
  await editor.close('link/a.md')
  await editor.shows('link/a.md').toEqual([])

  const event = { added: [{ uri: pathToFileURL(theirs.root).href, name: '' }], removed: [] }
  await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event })
  await expect.poll(() => theirs.has('ran'), { timeout: 20_000 }).toBe(true)
})

test('outlives odd URIs, and reads those that name a file', async () => {
  const editor = await editorOn({ 'a.md': '' })
  const root = editor.uriOf('.')
  const odd = [
    'untitled:Untitled-1',
    'git:/a.md?%',
    'file://localhost:x/a.md',
    'file:///c%3A/a.md',
    'file:',
    ':',
  ]
  for (const uri of [
    ...odd,
    ...['%00.md', 'a%2Fb.md', 'a.md/b.md', '.git/MERGE_MSG', ''].map((name) => `${root}/${name}`),
  ]) {
    await editor.ask('hover', uri, '‸')
    await editor.rename({ [uri]: uri })
  }
  for (const name of ['100%.md', '%e9.md', 'c#.md']) {
    await editor.type(`${root}/${name}`, '[b](b.md)\n')
    await editor.shows(`${root}/${name}`).toEqual(['1 LINK.FILE'])
  }
})

test('a file has its diagnostics under one URI, however it is reached', async () => {
  const prepare = (repo) => {
    symlinkSync('.', repo.at('here'))
    symlinkSync('a.md', repo.at('twin.md'))
  }
  const editor = await editorOn({ 'a.md': '[b](b.md)\n' }, { folder: 'here', prepare })
  await editor.shows('here/a.md').toEqual(['1 LINK.FILE'])
  await editor.type('twin.md', '\n[b](b.md)\n')
  await editor.shows('twin.md').toEqual(['2 LINK.FILE'])
  await editor.shows('here/a.md').toEqual([])
  await editor.close('twin.md')
  await editor.shows('here/a.md').toEqual(['1 LINK.FILE'])
  await editor.shows('twin.md').toEqual([])
  await editor.shows('a.md').toEqual([])
})

test('a rename repoints links, in unsaved buffers and CRLF files too', async () => {
  const editor = await editorOn({
    'a.md': '# A\r\n\r\n⛴ [b](docs/b.md) [c](docs/c.md)\r\n',
    'docs/b.md': '[a](../a.md) [c](c.md)\n',
    'docs/c.md': '# C\n',
  })
  await editor.type('docs/c.md', '# C\n\n[b](./b.md)\n')
  expect(await editor.rename({ 'docs/b.md': 'b 2.md' })).toEqual({
    'a.md': '# A\r\n\r\n⛴ [b](b%202.md) [c](docs/c.md)\r\n',
    'docs/b.md': '[a](a.md) [c](docs/c.md)\n',
    'docs/c.md': '# C\n\n[b](../b%202.md)\n',
  })
  const together = { 'a.md': '# A\r\n\r\n⛴ [b](help/b.md) [c](help/c.md)\r\n' }
  expect(await editor.rename({ docs: 'help' })).toEqual(together)
  expect(await editor.rename({ 'docs/b.md': 'help/b.md', 'docs/c.md': 'help/c.md' })).toEqual(together)
  expect(editor.messages).toEqual([])
})

test('a rename says which links it leaves', async () => {
  const editor = await editorOn({ 'a.md': Buffer.from('café [b](b.md)\n', 'latin1'), 'b.md': '' })
  expect(await editor.rename({ 'b.md': 'c.md' })).toEqual({})
  expect(await editor.rename({ 'b.md': '../c.md' })).toEqual({})
  expect(await editor.rename({ 'b.md': 'a.md' })).toEqual({})
  expect(editor.messages).toEqual(
    ['in a.md .* not in UTF-8', 'leaves the repository', 'a.md exists'].map((part) =>
      expect.stringMatching(part),
    ),
  )
})
