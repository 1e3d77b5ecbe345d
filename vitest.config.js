import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,rules}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    globalSetup: 'packages/testing/src/run-folder.ts',
    // No test changes module state, and loading the engine once per file would double the run.
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})
