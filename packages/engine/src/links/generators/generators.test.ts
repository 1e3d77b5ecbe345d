// built-sites.json holds small sites, and the addresses and heading ids that each generator gave them.
import { readFileSync } from 'node:fs'
import { repositoryOf } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'
import { anchorsIn } from '../../markdown/anchors.ts'
import { resolverOf } from '../resolver.ts'

const built = JSON.parse(readFileSync(new URL('built-sites.json', import.meta.url), 'utf8'))

describe.each(built)('$generator $version', ({ generator, files, addresses, ids }) => {
  const page = Object.keys(addresses).find((path) => path.endsWith('ids.md'))
  // Docusaurus writes every page as a folder's index, and resolves links without that last slash.
  const ending = generator === 'docusaurus' ? /\/$/ : /(?<=\/)index$|\.html$/
  const bare = (address) => address.replace(ending, '')

  test('gives each page its address', async () => {
    const resolver = resolverOf(await repositoryOf(files))
    const ours = Object.keys(addresses).map((path) => bare(resolver.siteOf(path).addresses.of(path)[0]))
    expect(resolver.siteOf(page).generator.name).toBe(generator)
    expect(ours).toEqual(Object.values(addresses).map(bare))
  })

  test('gives each heading its id', async () => {
    const repo = await repositoryOf(files)
    const resolver = resolverOf(repo)
    expect(ids.filter((id) => resolver.lacksAnchor(page, { url: `#${id}`, type: 'link' }))).toEqual([])
    // Older versions of Hugo slug a link's destination with its text. That id passes, and is not offered.
    const offered = ids.map((id) => id.replace('httpsexamplecom', ''))
    expect([...new Set(anchorsIn(repo.document(page), resolver.siteOf(page).anchors))]).toEqual(offered)
  })
})
