import { basename, defineCheck, dirname, listOf } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'SPEC.NUMBER',
  name: 'specs/unique-feature',
  tier: 'advisory',
  docs: {
    summary: 'The features of one spec-kit `specs` folder have different numbers.',
    details:
      'Otherwise spec-kit’s scripts cannot tell which one a branch means. Folders that start with a date or a timestamp have no number.',
    example: {
      given: {
        '.specify/memory/constitution.md': '# Constitution\n',
        'specs/003-fares/spec.md': '# Fares\n',
      },
      failing: { 'specs/003-tides/spec.md': '# Tides\n' },
      passing: { 'specs/004-tides/spec.md': '# Tides\n' },
    },
  },
  claims: [{ kind: 'spec-feature', faults: ['duplicate'] }],
  judge: ({ faults }) =>
    faults.map(({ entry, related = [], subject }) => {
      const others = listOf(related.map(({ path }) => basename(dirname(path))))
      const number = entry?.value('number') ?? ''
      return { message: `the number ${number} is also that of ${others}; give each feature its own`, subject }
    }),
})
