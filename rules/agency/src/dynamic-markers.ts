// The comments that enclose the part of a readme that maintenance runs rewrite.
import type { Comment } from '@agency-lint/engine/rules'

export const opensDynamic = ({ text }: Comment): boolean => /^begin\s*dynamic$/i.test(text)

export const closesDynamic = ({ text }: Comment): boolean => /^end\s*dynamic$/i.test(text)
