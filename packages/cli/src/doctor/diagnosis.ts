export interface Diagnosis {
  /** `fail`: a commit here would go unchecked. */
  verdict: 'ok' | 'warn' | 'fail'
  topic: string
  /** What is so and, unless all is well, what to do. */
  text: string
}

export const about = (topic: string): Record<Diagnosis['verdict'], (text: string) => Diagnosis> => ({
  ok: (text) => ({ verdict: 'ok', topic, text }),
  warn: (text) => ({ verdict: 'warn', topic, text }),
  fail: (text) => ({ verdict: 'fail', topic, text }),
})
