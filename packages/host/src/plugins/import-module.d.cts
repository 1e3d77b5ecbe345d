declare const importModule: (url: string) => Promise<{ default?: unknown }>
export = importModule
