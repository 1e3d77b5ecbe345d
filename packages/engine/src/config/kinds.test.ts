import { repositoryOf } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'
import { planFixes } from '../run/fix.ts'
import { lint } from '../run/lint.ts'

const NUMBERED = { path: 'text/{id:number}-{slug}.md', id: 'id' }
const doc = (keys, body = '') => `---\n${keys}\n---\n${body}`
const open = (rfc, files, { config, ...scene } = {}) =>
  repositoryOf(files, { ...scene, config: { ...config, kinds: { rfc, ...config?.kinds } } })
const found = async (...args) =>
  lint(await open(...args)).findings.map(
    ({ path, at, level, code, message }) => `${path}:${at?.line ?? ''} ${level} ${code} ${message}`,
  )
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))

describe('keys', () => {
  test('those of the path are held to the schema, and are neither unknown nor in need of frontmatter', async () => {
    const schema = { required: ['id'], properties: { slug: { maxLength: 4 } }, additionalProperties: false }
    expect(
      await found({ ...NUMBERED, schema }, { 'text/1-dogs.md': '# A\n', 'text/2-berths.md': '# A\n' }),
    ).toEqual(matching(/^text\/2-berths.md: ERROR FM.VALUE slug has 6/))
  })

  test('a document without frontmatter has that finding and those of its links, and can still be named', async () => {
    const rfc = { ...NUMBERED, sections: ['Cost'], edges: { needs: { to: 'rfc' } } }
    const files = { 'text/1-a.md': '[a](gone.md)\n', 'text/2-b.md': doc('needs: [01, 3]', '## Cost\n') }
    expect(await found(rfc, files)).toEqual(
      matching(/1-a.md.*F.3.3/, /1-a.md.*LINK.FILE/, /2-b.md.*F.T.1.*"3"/),
    )
  })

  test.each([
    '# A\n\n- Start Date: 2026-01-05\n- Votes: 3\n',
    '- Start Date: 2026-01-05\n- Votes: 3\n\n## Summary\n\nOther: thing\n',
    '# A\n\n**Start Date:** `2026-01-05`  \n**Votes**: 3\n',
    '# A\n\n| Field | Value |\n|---|---|\n| Start Date | 2026-01-05 |\n| **Votes** | 3 |\n',
  ])('are read from the body of %j', async (text) => {
    const properties = { 'Start Date': { type: 'string', format: 'date' }, Votes: { type: 'integer' } }
    const rfc = {
      files: '*.md',
      metadata: 'body',
      schema: { required: Object.keys(properties), properties, additionalProperties: false },
    }
    expect(await found(rfc, { 'a.md': text })).toEqual([])
    expect(await found(rfc, { 'a.md': text.replace('-01-', '-14-') })).toEqual(
      matching(/FM.VALUE Start Date is "2026-14-05"/),
    )
  })

  test.each(['', '- id\n', 'words\n'])('the YAML %j lacks them all', async (text) => {
    expect(
      await found({ files: '*.yaml', schema: { required: ['id', 'fare'] } }, { 'a.yaml': text }),
    ).toEqual(matching(/id and fare are missing/))
  })

  test('a merge counts, and yields to a key of the mapping', async () => {
    const rfc = { files: '*.yaml', schema: { required: ['id'], properties: { fare: { const: 4 } } } }
    expect(await found(rfc, { 'a.yaml': 'x: &x { id: a, fare: 9 }\nfare: 4\n<<: [*x]\n' })).toEqual([])
  })

  test('a frozen document may change the labelled lines that are excepted, and no other', async () => {
    const lifecycle = { key: 'Status', frozen: { in: ['Final'], except: ['Status', 'Successor'] } }
    const base = { 'a.md': '# A\n\n- Status: Final\n- Owner: deck\n\nOne.\n\nTwo.\n' }
    const after = (from, to) =>
      found(
        { files: '*.md', metadata: 'body', lifecycle },
        { 'a.md': base['a.md'].replace(from, to) },
        { base },
      )
    expect(await after('Final', 'Retired\n- Successor: b')).toEqual([])
    expect(await after('deck', 'pier')).toEqual(matching(/:4 .*Owner was changed/))
    expect(await after('Two', 'Three')).toEqual(matching(/:8 .*the body was changed/))
  })
})

describe('edges', () => {
  test('lead to several kinds, and a value that does not match dangles', async () => {
    const rfc = { ...NUMBERED, edges: { needs: { to: ['rfc', 'memo'], split: ';', match: '^#(\\w+)$' } } }
    const files = { 'text/1-a.md': doc('needs: "#1; #tides; 1; #9;"'), 'memos/tides.md': '' }
    expect(
      await found(rfc, files, { config: { kinds: { memo: { path: 'memos/{id}.md', id: 'id' } } } }),
    ).toEqual(matching(/holds "1", which names no rfc or memo; it must match/, /names "9"/))
  })

  test('by path name a file or its own folder, from the root or from the document', async () => {
    const rfc = { files: 'keps/*/kep.yaml', edges: { see: { to: 'rfc', by: 'path' } } }
    const files = {
      'keps/a/kep.yaml': 'see: [/keps/b, keps/b/, ../b/kep.yaml#top, keps, b]\n',
      'keps/b/kep.yaml': 'x: 1\n',
    }
    expect(await found(rfc, files)).toEqual(matching(/"keps"/, /"b"/))
  })

  test('an inverse is written as its edge is', async () => {
    const rfc = {
      ...NUMBERED,
      metadata: 'body',
      edges: { Replaces: { to: 'rfc', split: ',', match: '^RFC-(\\d+)$', inverse: 'Replaced by' } },
    }
    const files = {
      'text/1-a.md': '# A\n\n* **Owner:** deck\n',
      'text/2-b.md': '- Replaces: RFC-1\n',
      'text/3-c.md': '- Replaces: RFC-1\n',
    }
    const fixed = planFixes(await open(rfc, files), {}).files.get('text/1-a.md')
    expect(Buffer.from(fixed).toString()).toBe('# A\n\n* **Owner:** deck\n* **Replaced by:** RFC-2, RFC-3\n')
  })
})

describe('when', () => {
  const files = { 'a.md': doc('status: final'), 'b.md': doc('status: stale') }

  test('asks for more, and says why', async () => {
    const schema = { properties: { owner: { description: 'Who answers for it.' } } }
    const when = [
      {
        if: { status: 'final' },
        schema: { required: ['owner'] },
        sections: ['Cost'],
        siblings: ['vote.txt'],
      },
    ]
    expect(await found({ files: '*.md', schema, when }, files)).toEqual(
      matching(
        /every rfc whose status is final/,
        /owner \(Who answers for it; needed since status is final\) is missing/,
        /"## Cost", since status is final$/,
      ),
    )
  })

  test.each([
    [{ config: { rules: { 'F.3.2': 'strict' } } }, 'WARN'],
    [{ config: { overrides: [{ files: 'b.md', rules: { 'F.3.2': 'strict' } }] } }, 'ERROR'],
    [{ strict: true }, 'ERROR'],
  ])('sets a tier, which under %j is %s', async (scene, level) => {
    const rfc = {
      files: '*.md',
      schema: { required: ['owner'] },
      when: [{ if: { status: 'stale' }, tier: 'advisory' }],
    }
    expect(await found(rfc, files, scene)).toEqual(matching(/a.md: ERROR/, new RegExp(`b.md: ${level}`)))
  })
})

test.each([
  [{ properties: { hull: { not: { enum: ['new'] } } } }, 'hull is "new"; it must not be "new"'],
  [{ not: { required: ['hull'] } }, 'it must not have hull'],
  [{ anyOf: [{ required: ['a'] }, { required: ['b'] }] }, 'it must have a or b'],
  [
    { if: { properties: { at: { const: 'sea' } } }, then: { properties: { hull: { const: 'old' } } } },
    'be old, since at is sea',
  ],
  [{ properties: { hull: { minLength: 4, description: 'Its number.' } } }, '4 characters (Its number)'],
])('the message of %j says what to do', async (schema, words) => {
  expect(await found({ files: '*.md', schema }, { 'a.md': doc('at: sea\nhull: new') })).toEqual([
    expect.stringContaining(words),
  ])
})

describe('a slip', () => {
  const STATES = 'schema: { properties: { status: { enum: [draft, final] } } }\n    '
  const policyOf = async (rest, files) =>
    (await repositoryOf({ ...files, 'agency-lint.yaml': `kinds:\n  rfc:\n    files: '*.md'\n    ${rest}\n` }))
      .policy

  test.each([
    ['schema:\n      requird: [a]\n      x-ours: 1', /^agency-lint.yaml:5: .*"requird".*"required"/],
    ['schema: { properties: { requird: { format: dat } } }', /"dat".*"date"/],
    ['schema: s.json', /^s.json:2: .*"tpye".*"type"/],
    [`${STATES}lifecycle: { key: status, transitions: { draft: [finl] } }`, /:5: .*"finl".*"final"/],
  ])('in %j is a note', async (rest, note) => {
    expect((await policyOf(rest, { 's.json': '{\n"tpye": "object" }' })).notes).toEqual(matching(note))
  })

  test('in an option of a check whose preset is off is a note', async () => {
    const { policy } = await repositoryOf({
      'agency-lint.yaml': 'rules:\n  trust/behavioral: { treshold: 1 }\n',
    })
    expect(policy.notes).toEqual(matching(/:2: .*treshold.*"threshold"/))
  })

  test.each([
    ['path: "{id:numbr}.md"', /:4: .*"numbr".*"number"/],
    ['path: "{id.md"', /stray/],
    ['forbid: ["("]', /no regular expression/],
    ['id: id\n    mentions: [{ pattern: RFC, to: rfc }]', /:5: .*no group/],
    ['id: id\n    edges: { a: { to: rfc, atLeast: true } }', /order/],
    ['sections: [{ name: A, levl: 3 }]', /levl.*"level"/],
    ['template: gone.md', /gone.md does not exist/],
    [`${STATES}lifecycle: { key: status, order: [draft, finl] }`, /"finl".*"final"/],
    [`${STATES}when: [{ if: { stauts: final } }]`, /"stauts".*"status"/],
    ['when: [{ if: { a: b }, schema: { requird: [a] } }]', /"requird"/],
  ])('in %j is refused', async (rest, message) => {
    await expect(policyOf(rest)).rejects.toThrow(message)
  })

  test('is not made of a section that has a colon', async () => {
    expect((await policyOf('sections:\n      - Step 1: plan')).kinds.rfc.sections).toEqual(['Step 1: plan'])
  })
})
