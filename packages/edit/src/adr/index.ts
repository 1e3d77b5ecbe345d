export * from './synthesize.ts'
export * from './validate.ts'
export * from './new.ts'
