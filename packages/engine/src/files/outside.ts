/** Whether `path` is absolute or starts from the home folder. A snapshot has such a file only if a setting names it. */
export const isOutside = (path: string): boolean => /^(~|[A-Za-z]:)?\//.test(path)
