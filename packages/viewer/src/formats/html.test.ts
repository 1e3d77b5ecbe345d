// The page, written by the built command and used in a real browser.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CLEAN_VARIABLES, edited, fixture, installedProject, Scratch } from '@agency-lint/testing'
import { chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished, test as plainTest } from 'vitest'

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find(existsSync)

const test = (name, body) =>
  plainTest(name, ({ skip }) => (executablePath ? body() : skip('there is no chromium on PATH')))

let launched
afterAll(async () => (await launched)?.close())

const DRIFTED = fixture('drifted')
const FARES = 'tasks/003-set-fares/task.md'

/** Whatever a test does, the page must ask for nothing but itself, and log no error. */
async function open(files, ...args) {
  const scratch = new Scratch(files, { git: false })
  const { status, stdout, stderr } = scratch.spawn(['graph', '--format=html', ...args])
  expect(status, stderr).toBe(0)
  scratch.write({ 'graph.html': stdout })
  const url = pathToFileURL(scratch.at('graph.html')).href

  launched ??= chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  const page = await (await launched).newPage({ viewport: { width: 1400, height: 900 }, offline: true })
  const [requests, errors] = [[], []]
  page.on('request', (request) => requests.push(request.url()))
  page.on('pageerror', (error) => errors.push(error.message))
  // A request that the page's policy refuses shows up here only.
  page.on('console', (message) => errors.push(message.text()))
  onTestFinished(async () => {
    await page.close()
    expect({ requests, errors }).toEqual({ requests: [url], errors: [] })
  })
  await page.goto(url)
  return page
}

/** Cytoscape paints on a canvas, so what is drawn has to be asked of it. */
const drawn = (page, selector) =>
  page.$eval('#canvas', (canvas, wanted) => canvas._cyreg.cy.$(wanted).map((shape) => shape.data()), selector)
const ids = async (page, selector) => (await drawn(page, selector)).map(({ id }) => id).sort()

async function pointAt(page, id) {
  const { x, y } = await page.$eval(
    '#canvas',
    (canvas, wanted) => canvas._cyreg.cy.$id(wanted).renderedPosition(),
    id,
  )
  await page.hover('#canvas', { position: { x, y } })
}

async function click(page, id) {
  await pointAt(page, id)
  await page.mouse.down()
  await page.mouse.up()
}

const poll = (get) => expect.poll(get, { timeout: 20_000 })
const heading = (page) => poll(() => page.textContent('#panel h2'))
const listed = (page) => page.locator('#matches span').allTextContents()

test('opens on the whole of a small graph, and moves from node to node and back', async () => {
  const page = await open(DRIFTED)
  expect(await ids(page, '.box')).toHaveLength(15)
  expect(await ids(page, '.missing')).toEqual(['prompt/low-tide-notice'])
  expect(await ids(page, '.closed')).toEqual([
    'record/0002-one-file-per-route',
    'research/tide-sources',
    'task/001-survey-tides',
    'task/005-convert-to-utc',
  ])
  expect(await drawn(page, '.faulty')).toHaveLength(3)
  expect(await drawn(page, '.count.ERROR')).toHaveLength(5)
  expect(await page.textContent('#panel')).toMatch(/outside the graph.*ADR\.DRIFT/)

  await click(page, 'task/003-set-fares')
  await heading(page).toBe('003-set-fares')
  expect(await ids(page, '.box')).toEqual([
    'prompt/fare-model',
    'task/002-publish-timetable',
    'task/003-set-fares',
  ])
  expect(await page.textContent('#panel')).toMatch(
    /task · open.*Set the summer fares.*task_blocked_by.*prompt_relates_to_task.*cycle.*TASK\.BLOCKER-CYCLE ERROR · task\.md:18/,
  )

  await page.click('#panel a[title="fare-model"]')
  await heading(page).toBe('fare-model')
  expect(await page.textContent('#panel .findings')).toContain('brief.md is missing')
  await page.goBack()
  await heading(page).toBe('003-set-fares')
  await page.click('#overview')
  await heading(page).toBe('Overview')
})

test('searches and filters', async () => {
  const page = await open(DRIFTED, '--focus=005')
  await heading(page).toBe('005-convert-to-utc')

  await page.fill('#search', 'SUMMER routes')
  await poll(() => ids(page, '.box')).toEqual(['task/002-publish-timetable', 'task/003-set-fares'])
  await page.fill('#search', 'no such thing')
  expect(await page.textContent('#hint')).toBe('No node matches.')
  await page.fill('#search', '')

  await page.selectOption('#trouble', 'With errors')
  await page.selectOption('#status', 'done')
  expect(await listed(page)).toEqual(['005-convert-to-utc'])
  await page.selectOption('#status', '')
  await page.getByRole('checkbox', { name: 'task' }).uncheck()
  expect(await listed(page)).toEqual(['fare-model'])
  await page.press('#search', 'Enter')
  await heading(page).toBe('fare-model')
})

test("shows users' text as text", async () => {
  const text = `</script><script>document.title = "run"</script><!-- "a" 'b' $& &amp; <img src="x.png">`
  const task = edited(DRIFTED[FARES], /^summary: .*/m, () => `summary: ${JSON.stringify(text)}`)
  const named = edited(task, '- fare-model', () => `- ${JSON.stringify(text)}`)
  const page = await open({ ...DRIFTED, [FARES]: named }, '--focus=set-fares')
  expect(await page.textContent('#panel > p')).toBe(text)
  await pointAt(page, 'task/003-set-fares')
  await poll(() => page.textContent('#tooltip')).toContain(text)
  await page.locator('#panel a', { hasText: '</script>' }).click()
  await heading(page).toBe(text)
  expect(await page.locator('img').count()).toBe(0)
  expect(await page.title()).toMatch(/agency-lint graph$/)
})

test("opens a large graph of users' kinds as cards, with edges only under the pointer", async () => {
  const rfc = {
    files: 'rfcs/*.md',
    id: 'number',
    lifecycle: { key: 'state' },
    edges: { team: { to: 'team' } },
  }
  const documents = Array.from({ length: 90 }, (_, index) => [
    `rfcs/${index}.md`,
    `---\nnumber: ${index}\ntitle: Idea\nstate: ${index < 30 ? 'draft' : 'final'}\nteam: deck\n---\n`,
  ])
  const page = await open({
    'agency-lint.json': JSON.stringify({ kinds: { rfc, team: { files: 'teams/*.yaml', id: 'id' } } }),
    'teams/deck.yaml': 'id: deck\n',
    ...Object.fromEntries(documents),
  })
  const labels = async (selector) => (await drawn(page, selector)).map(({ label }) => label)
  expect(await ids(page, '.dot')).toHaveLength(91)
  expect(await labels('.text')).toEqual(expect.arrayContaining(['rfc', 'draft  30', 'final  60', 'team']))
  expect(await labels('edge')).toEqual(['90 edges'])

  await pointAt(page, 'rfc/7%20Idea')
  await poll(() => drawn(page, '.glimpse')).toMatchObject([{ target: 'team/deck' }])
  await click(page, 'team/deck')
  await heading(page).toBe('deck')
  expect(await ids(page, '.box')).toHaveLength(91)
})

test('says so when there is nothing to draw', async () => {
  const page = await open({ 'README.md': '# Nothing\n' })
  expect(await page.textContent('#hint')).toBe('There are no nodes in scope.')
})

plainTest("the installed package writes the page, with cytoscape's licence", async () => {
  const bin = join(await installedProject(), 'node_modules/agency-lint/dist/cli.cjs')
  const options = {
    cwd: new Scratch(DRIFTED, { git: false }).root,
    env: CLEAN_VARIABLES,
    encoding: 'utf8',
  } as const
  const page = execFileSync(process.execPath, [bin, 'graph', '--format=html'], options)
  expect(page).toMatch(/The Cytoscape Consortium\.[\s*]+Permission is hereby granted/)
  expect(page).toContain('"label":"003-set-fares"')
})
