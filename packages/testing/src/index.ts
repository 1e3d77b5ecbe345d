export * from './fixtures.ts'
export * from './scratch.ts'
export * from './tarball.ts'
export * from './tester.ts'
