import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { importsOf } from './imports.ts'

async function imported(path, text, scope) {
  return importsOf((await repositoryOf({ [path]: text })).document(path), new Set(scope))
}

test.each([
  "import './b'",
  'import type {\n  B, // the type\n} from "./b.js"',
  "export * as b from '../src/b.ts'",
  "await import(/* lazy */ './b', { with: {} })",
  'const all = [...require(`./b`)]',
  "const quotes = /['`/*]/; import './b'",
  "const half = a / 2, url = 'http://x'; import './b' // 1 / 2",
  "const text = <p>Don't</p>\nimport './b'",
])('%j imports b', async (text) => {
  expect(await imported('src/a.tsx', text, ['src/b.ts'])).toEqual(['src/b.ts'])
})

test.each([
  "// import './b'",
  "/*\nimport './b'\n*/",
  'const text = "import \'./b\'"',
  "const text = `\nimport './b'\n`",
  "import 'b'",
  "require('./b' + name)",
  "loader.require('./b')",
  "read('./b')",
])('%j does not', async (text) => {
  expect(await imported('src/a.ts', text, ['src/b.ts'])).toEqual([])
})

test('a specifier is tried as written, as TypeScript, with an ending, and as a folder', async () => {
  const order = ['b.js', 'b.ts', 'b.tsx', 'b.js.js', 'b.js.py', 'b.js/index.js', 'b.js/index.ts']
  for (const [index, path] of order.entries())
    expect(await imported('a.js', "import './b.js'", order.slice(index).reverse())).toEqual([path])
})

test.each([
  ['from .b import c', ['p/q/b.py']],
  ['from . import b as c, d', ['p/q/b.py', 'p/q/d/__init__.py']],
  ['from . import (\n  b,  # c)\n  d,\n)', ['p/q/b.py', 'p/q/d/__init__.py']],
  ['if x: from ..q.c \\\n  import b', ['p/q/c.py']],
  ['from ... import b', ['b.py']],
  ['from b import c\nimport b\n# from . import b\n"""\nfrom . import b\n"""', []],
])('in Python, %j imports %j', async (text, paths) => {
  const scope = ['b.py', 'p/q/b.py', 'p/q/c.py', 'p/q/d/__init__.py']
  expect(await imported('p/q/a.py', text, scope)).toEqual(paths)
})

test('other languages import nothing', async () => {
  expect(await imported('a.go', 'import "./b"', ['b.ts'])).toEqual([])
})
