import { encode } from '@agency-lint/engine'
import { expect, test } from 'vitest'
import { extract } from './extract.ts'

test.each(['utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be', 'windows-1252'])(
  'the halves add up to a file in %s',
  (encoding) => {
    const bytes = encode({ raw: '---\r\na: é\r\n---\r\n\r\n \r\n## A\r\né\r\n', encoding })
    const part = (type) => extract('a.md', bytes, { type, name: 'A', nth: 1 }, 'remark')
    expect(part('frontmatter')).toEqual(encode({ raw: '---\r\na: é\r\n---\r\n\r\n \r\n', encoding }))
    expect(Buffer.concat([part('frontmatter'), part('body')])).toEqual(bytes)
    expect(part('whole-file')).toBe(bytes)
    expect(part('section')).toBe('é\r\n')
  },
)
