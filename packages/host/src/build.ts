/** Filled in by the bundler. */
declare const BUILD: { version: string; id: string } | undefined

/**
 * `id` changes with any source file, so it tells apart the caches of two builds of one version.
 * `launcher` is the file that starts the bundle, in a process or in a thread.
 */
export const build: { version: string; id: string; launcher?: URL } =
  typeof BUILD === 'undefined'
    ? { version: '0.0.0', id: 'source' }
    : { ...BUILD, launcher: new URL('cli.cjs', import.meta.url) }
