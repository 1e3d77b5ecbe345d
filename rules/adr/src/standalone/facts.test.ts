import { Reader } from '@agency-lint/engine'
import { repositoryOf } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'
import { standaloneRecordAt } from './records.ts'
import { targetOf } from './targets.ts'

const OTHERS = [
  '0001-a.md',
  '0002-only-b.md',
  'DDR-0001-c.md',
  'x/0003-d.md',
  'x/0004-e.md',
  'y/0004-f.md',
  '20240131-g.md',
]

describe.each(['satteri', 'remark'])('with %s', (parser) => {
  async function read(text, name = '0005-z.md') {
    const files = {
      ...Object.fromEntries(OTHERS.map((other) => [`adr/${other}`, ''])),
      'rfcs/0007-plan.md': '',
      [`adr/${name}`]: text,
    }
    const repo = await repositoryOf(files, {}, new Reader(parser))
    const record = standaloneRecordAt(repo, `adr/${name}`)
    const declared = record.declarations.flatMap(({ role, isPartial, reference }) => {
      const target = targetOf(reference, record, repo)
      return target
        ? `${role === 'successor' ? 'by' : 'of'}${isPartial ? ' part' : ''} ${target.name?.slug ?? target}`
        : []
    })
    return { ...record, declared }
  }

  test.each([
    ['---\nStatus: draft\nadr-status: Accepted\n---\n', 'accepted'],
    ['---\ntitle: a: b\nstray words\nstatus: "on-hold"\n---\n', 'proposed'],
    ['---\nstatus:\n---\n# A\n\n* Status: rejected <!-- optional -->', 'rejected'],
    ['# A\n\n> 📌 **Status**: ✅ Approved', 'accepted'],
    ['# A\n\n**Date:** today | **Status:** Superseded in part · **By:** us', 'accepted'],
    ['# A\n\nDate: today<br>Status: :x: Obsolete', 'deprecated'],
    ['# A\n\n## Date: today\n\n## Status: WIP', 'proposed'],
    ['# A\n\n## Metadata\n\n| Status | Final |\n|-|-|\n| Date | today |', 'accepted'],
    ['# A\n\n| Key | Value |\n|-|-|\n| **Status:** | Withdrawn |', 'rejected'],
    ['# A\n\n| Status | Accepted |\n|-|-|\n| Proposed by | us |', 'accepted'],
    ['# A\n\n| Status | Approved by |\n|-|-|\n| Draft | us |', 'proposed'],
    ['# A\n\n| Status | Owner |\n|-|-|\n| Retired | us |', 'deprecated'],
    ['# A\n\n| Id | Date | Status |\n|-|-|-|\n| 5 | today | Done |', 'accepted'],
    ['# A\n\n## Context\n\n### 2. Status:\n\n<!-- one word -->\n\n- [Superceded](0001-a.md)', 'superseded'],
    ['# A\n\n## Status\n\nAccepted\n\nSuperseded by ADR-1', 'superseded'],
    ['# A\n\n## Status\n\nAccepted\n\nSuperseded by: none\n\nPartly replaced by ADR-1', 'accepted'],
    ['---\ntitle: "ADR005: [superseded] A"\n---\n', 'superseded'],
    ['# A\n\nStatus: {proposed | rejected | superseded by ADR-9}', undefined],
    ['# A\n\nStatus: Opened', undefined],
  ])('the status of %j is %s', async (text, wanted) => {
    const { status } = await read(text)
    expect([status.text, status.class]).toEqual([expect.any(String), wanted])
  })

  test.each([
    '# A\n\n```\nStatus: done\n```',
    '# A\n\n## Context\n\nStatus: done',
    '# A\n\n## Status\n\n## Context\n\nDone',
  ])('%j has no status', async (text) => {
    expect((await read(text)).status).toBeUndefined()
  })

  test.each([
    ['Supersedes ADR-1, ADR 2 and adr003.', ['of a', 'of only-b', 'of d']],
    ['This ADR has been effectively replaced by: 1, 2', ['by a', 'by only-b']],
    ['Supercedes `0002-only-b.md` and 20240131-g', ['of only-b', 'of g']],
    ['Supersedes ADR-1 (but see ADR-9). ADR-8 is old.', ['of a']],
    ['Supersedes 9-gone.md, 0008-gone and the 2-phase plan', ['of missing', 'of missing']],
    ['Supersedes rfcs/0007-plan.md', ['of outside']],
    ['Supersedes ADR-1 (§ 2)', ['of part a']],
    ['Supersedes [only this](0001-a)', ['of a']],
    ['Supersedes [a](../0001-a/)', ['of a']],
    ['Supersedes [a][one]\n\n[one]: ./0001-a.md#top', ['of a']],
    ['Supersedes DDR-1 and ADR-4', ['of c', 'of outside']],
    ['Supersedes\nADR-1, and\nADR-2\nexcept at night', ['of part a', 'of part only-b']],
    ['Supersedes ADR-1\nAmends ADR-2\nADR-3 stays', ['of a']],
    ['**Supersedes:**\n**Related:** ADR-1', []],
    ['- Supersedes:\n  - ADR-1\n  - ADR-2, in part\n- ADR-3', ['of a', 'of part only-b']],
    ['| | |\n|-|-|\n| Deprecated by | ADR-1 |\n| Supersedes | — (see ADR-2) |', ['by a']],
    ['Status: Accepted (supersedes ADR-1), unlike ADR-2', ['of a']],
    ['Status: draft | accepted | superseded by ADR-9', []],
    ['Supersedes: N/A, ADR-1 stays\n\nReplaces 2 servers\n\nAmended by ADR-1', []],
    ['## Context\n\nSupersedes ADR-1\n\n## Related work\n\nSupersedes ADR-2', ['of only-b']],
  ])('%j declares %j', async (text, wanted) => {
    expect((await read(`# A\n\n${text}\n`)).declared).toEqual(wanted)
  })

  test.each([
    ['Superseded-By: [0001, ADR-2]', ['by a', 'by only-b']],
    ['replaces: adr/0001-a.md', ['of a']],
    ['replaces: 0003-d.md, 0009-gone.md', ['of d', 'of missing']],
    ['replaced_by: "[[0001-a]]"\nsupersedes: null', ['by a']],
    ['status: superseded by [it](0001-a.md)', ['by a']],
    ['supersedes: https://example.com/ADR-9.md', ['of outside']],
  ])('the frontmatter %j declares %j', async (text, wanted) => {
    expect((await read(`---\n${text}\n---\n`)).declared).toEqual(wanted)
  })

  test('a number that a dated record names in vain is from another log', async () => {
    expect((await read('Supersedes ADR-9', '20240201-z.md')).declared).toEqual(['of outside'])
  })

  test('a bare number is of the same series, and ADR-1 is not a DDR', async () => {
    expect((await read('Supersedes 1\n\nSupersedes ADR-1', 'DDR-0002-z.md')).declared).toEqual([
      'of c',
      'of a',
    ])
  })

  test('a label is found at its own line', async () => {
    const { status, date } = await read(
      '# A\n\n> Owner: [the\n> crew](x)\n> Date: today\n> **Status:** done\n',
    )
    expect([date.at.line, status.at.line]).toEqual([5, 6])
  })
})
