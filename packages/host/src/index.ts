export * from './build.ts'
export * from './project.ts'
export * from './variables.ts'
