import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { deployment } from './examples.ts'
import check from './image.ts'

const { lint } = tester(check)

test.each([
  [
    'Dockerfile',
    'FROM a\nfrom b:latest\nFROM host:5000/c\nFROM host:5000/d:1\nFROM e:latest@sha256:0',
    ['a', 'b:latest', 'host:5000/c'],
  ],
  [
    'api.Dockerfile',
    'FROM --platform=$P \\\r\n  a AS Build\r\nFROM build\nFROM scratch\nFROM ${BASE}\nFROM b AS b',
    ['a', 'b'],
  ],
  [
    'Dockerfile',
    '# FROM a\nRUN psql select \\\n# note\n  from b\nRUN python <<EOF\nfrom c import d\nEOF\nFROM e',
    ['e'],
  ],
  [
    'docker-compose.yml',
    'x: &x { build: . }\nservices:\n  a: { image: a }\n  b: { image: b, build: . }\n  c: { <<: *x, image: c }',
    ['a'],
  ],
  [
    '.github/workflows/ci.yml',
    'jobs:\n  a: { container: a, services: { db: { image: b } } }\n  c: { container: { image: c } }',
    ['a', 'b', 'c'],
  ],
  ['ci.yml', 'jobs: { a: { container: a } }\nservices: { b: { image: b } }', []],
  ['compose.yaml', 'services: [', []],
  ['notes.txt', 'FROM a', []],
])('in %s with %j', async (path, content, images) => {
  const findings = await lint(deployment({ [path]: content }))
  expect(findings.map((finding) => /the image "(.*)" is not pinned/.exec(finding)[1])).toEqual(images)
})

test('reports a real file once, on its line, however many runs name it', async () => {
  const run = deployment({ Dockerfile: '' })
  const files = {
    ...run,
    'pipeline/b/deployment-config.json': Object.values(run)[0],
    Dockerfile: '\nFROM a\n',
  }
  expect(await lint(files)).toEqual([
    'Dockerfile:2 the image "a" is not pinned; give it a version tag or a digest',
  ])
})
