export * from './synthesize.ts'
export * from './validate.ts'
