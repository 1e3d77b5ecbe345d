/** Filled in by the bundler. */
declare const BUILD: { version: string; id: string } | undefined

/** `id` changes with any source file, so it tells apart the caches of two builds of one version. */
export const build = typeof BUILD === 'undefined' ? { version: '0.0.0', id: 'source' } : BUILD
