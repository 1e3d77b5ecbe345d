import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,rules}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    globalSetup: 'packages/testing/src/run-folder.ts',
    // No test changes module state, and loading the engine once per file would double the run.
    isolate: false,
    // Workers mostly wait for git, so V8's eager optimising does not pay. These flags come and go between versions.
    execArgv: process.versions.node.startsWith('20.')
      ? ['--no-turbo-inlining', '--interrupt-budget=400000', '--single-threaded-gc']
      : [],
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})
