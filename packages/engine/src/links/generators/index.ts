import type { Generator } from '../site.ts'
import { docsify } from './docsify.ts'
import { docusaurus } from './docusaurus.ts'
import { hugo } from './hugo.ts'
import { jekyll } from './jekyll.ts'
import { mdbook } from './mdbook.ts'
import { mintlify } from './mintlify.ts'
import { mkdocs } from './mkdocs.ts'
import { myst } from './myst.ts'
import { obsidian } from './obsidian.ts'
import { starlight } from './starlight.ts'
import { vitepress } from './vitepress.ts'

export const GENERATORS: readonly Generator[] = [
  docusaurus,
  vitepress,
  mkdocs,
  hugo,
  jekyll,
  starlight,
  mdbook,
  mintlify,
  myst,
  docsify,
  obsidian,
]
