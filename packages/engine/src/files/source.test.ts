import { expect, test } from 'vitest'
import { readData } from '../data/read.ts'
import { loadSource } from './source.ts'

test.each(['---', '--- ', '---\u00a0', '----', '---é'])(
  'the head has the data of the whole text, wherever %j falls near its limit',
  (fence) => {
    for (let length = 4076; length < 4096; length++) {
      const text = `---\na: é${'x'.repeat(length)}\n${fence}\nb: à\n---\nBody`
      const { head } = loadSource(() => Buffer.from(text))
      expect(readData(head, 'markdown')).toEqual(readData(text, 'markdown'))
    }
  },
)
