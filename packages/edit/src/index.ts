export * from './plan.ts'
export * from './scope.ts'
