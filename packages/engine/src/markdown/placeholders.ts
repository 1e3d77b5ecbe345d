import { percentDecode } from './destinations.ts'

const PLACEHOLDER = /<[^<>]*>|\{[^{}]*\}|\{[{%]|<%|\$\w|\.{3}|…|\b(N{3,}|X{3,}|YYYY)\b|^#?(TODO|TBD|FIXME)$/

/**
 * Such a link is a pattern for the reader to fill in, and leads nowhere from any folder.
 * Markdown takes the brackets of `[a](<url>)` for its own.
 */
export const isPlaceholder = ({ url, isBracketed }: { url: string; isBracketed?: boolean }): boolean =>
  PLACEHOLDER.test(percentDecode(url)) || (isBracketed === true && !/[./#]/.test(url))
