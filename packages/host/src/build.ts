/** JSON that the bundler fills in. An object would become a module, which every other would have to start. */
declare const BUILD: string | undefined

/** `id` changes with any source file, so it tells apart the caches of two builds of one version. */
export const build =
  typeof BUILD === 'undefined'
    ? { version: '0.0.0', id: 'source' }
    : (JSON.parse(BUILD) as { version: string; id: string })
