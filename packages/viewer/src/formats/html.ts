// One file that opens offline: the page, its data, and cytoscape with its licence notice.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Picture } from '../page/picture.ts'

/** The build puts this module in dist/, and the page's parts in dist/page/. */
const part = (name: string): string => readFileSync(new URL(`page/${name}`, import.meta.url), 'utf8')

const hashOf = (script: string): string => `'sha256-${createHash('sha256').update(script).digest('base64')}'`

export function html(picture: Picture): string {
  const scripts = [part('cytoscape.js'), part('main.js')]
  // The browser itself then refuses every request, and every script but these two.
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src ${scripts.map(hashOf).join(' ')}`
  // Without a `<`, no text of a user's can end the element that holds it.
  const data = JSON.stringify(picture).replaceAll('<', '\\u003c')
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>agency-lint graph</title>
<style>${part('page.css')}</style>
${part('body.html')}
<script id="picture" type="application/json">${data}</script>
${scripts.map((script) => `<script>${script}</script>`).join('\n')}
</html>
`
}
