import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './path-pattern.ts'

const { lint } = tester(check)
const scene = (more = {}) => ({ config: { kinds: { rfc: { path: 'rfcs/{id:number}-{slug}.md', ...more } } } })

test('a stated key must agree with the path, and a number may lack its zeros', async () => {
  const files = {
    'rfcs/007-berths.md': '---\nid: 7\nslug: berths\n---\n',
    'rfcs/008-fares.md': '---\nid: 7\nslug: [fares]\n---\n',
    'rfcs/009-dogs.md': '# Dogs\n',
  }
  expect(await lint(files, scene())).toEqual([
    'rfcs/008-fares.md:2 id is "7", but the path says "008"; change one of them',
    'rfcs/008-fares.md:3 slug is a list, but the path says "fares"; change one of them',
  ])
})

test('a file that does not fit is a finding only where files takes it in, and the index never is', async () => {
  const files = { 'rfcs/notes.md': '', 'rfcs/README.md': '' }
  expect(await lint(files, scene())).toEqual([])
  expect(await lint(files, scene({ files: 'rfcs/*.md', index: 'rfcs/README.md' }))).toEqual([
    'rfcs/notes.md the path does not fit rfcs/{id:number}-{slug}.md, as that of every rfc must; rename it',
  ])
})
