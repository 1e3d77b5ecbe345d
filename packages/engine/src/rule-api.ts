// All that a check may import. None of it touches a disk, a clock or the environment.
export type { Check, Concealed, Context, Example, ExampleFiles, Fix, Problem } from './checks/check.ts'
export { defineCheck } from './checks/define.ts'
export { folderSetting } from './checks/folder-setting.ts'
export { defineSettings, type OptionSpec, type OptionValues } from './checks/options.ts'
export type { Preset, PresetListing, Starter, Territory } from './checks/preset.ts'
export { markdownTable, type Report } from './checks/report.ts'
export { isOn, selectorsOf, tierAt } from './config/rules.ts'
export { removeItems, setValue } from './data/edit.ts'
export { Fields } from './data/fields.ts'
export { doubleQuoted } from './data/format-scalar.ts'
export { findFences, readFrontmatter } from './data/frontmatter.ts'
export { readJson } from './data/json.ts'
export { isDataFile, readData, readPart } from './data/read.ts'
export {
  asScalar,
  fieldOf,
  fromPlain,
  isEmpty,
  NOWHERE,
  toPlain,
  valueAt,
  type Data,
  type Field,
  type Mapping,
  type Pointer,
  type Scalar,
  type Value,
} from './data/value.ts'
export { fieldsBelow } from './data/walk.ts'
export { messageOf, UserError } from './errors.ts'
export { agentFileAt, type AgentFile } from './files/agent-files.ts'
export type { Document } from './files/document.ts'
export type { FileTree } from './files/file-tree.ts'
export { isForeignFolder, isForeignToTools } from './files/foreign.ts'
export { isGitignored } from './files/gitignore.ts'
export { isOutside } from './files/outside.ts'
export { listedIn } from './files/path-list.ts'
export { defineQuery, type CachedQuery, type Content } from './files/query.ts'
export { mayLeadToPage } from './links/doubts.ts'
export { missingAnchor, type MissingAnchor } from './links/missing-anchor.ts'
export { isAdded, lossOf, type Loss } from './links/moved.ts'
export { siteRootOf } from './links/other-sites.ts'
export { pathTo, withPath } from './links/repoint.ts'
export { linkedPath, resolverOf, type Target } from './links/resolver.ts'
export {
  encodePath,
  escapeMarkdown,
  isExternal,
  partsOfUrl,
  percentDecode,
  resolveUrl,
  urlTo,
} from './markdown/destinations.ts'
export { HEAD_LABEL, headingName, headOf, partsOf } from './markdown/head.ts'
export { addEntry } from './markdown/lists.ts'
export { isComment, oneLine, select, spanOf, visibleText, withoutComments } from './markdown/nodes.ts'
export type { Comment, Heading, Link, Outline } from './markdown/outline.ts'
export { linksIn, phraseOf, standIn, unmarked, wordingOf, type Phrase } from './markdown/phrases.ts'
export { isPlaceholder } from './markdown/placeholders.ts'
export { blocksUnder, findSection, sectionIn, sectionKey, sectionsOf } from './markdown/sections.ts'
export { spilledSamples } from './markdown/spilled.ts'
export { rowsOf, tablesWith } from './markdown/tables.ts'
export { urlsIn, type UrlOf } from './markdown/urls.ts'
export { visibleLines, type ColumnLabels, type VisibleLine } from './markdown/visible-lines.ts'
export { masked, visibleLocator } from './markdown/visible-spans.ts'
export { destinationsIn, type Url, type WrittenLink } from './markdown/written-links.ts'
export { claimedFaults, listMissingKeys, withoutFix, type Claimed } from './mechanisms/claims.ts'
export { dangles } from './mechanisms/edges.ts'
export { mismatchesOf, type Mismatch } from './mechanisms/inventory/index.ts'
export { partOf, wordsOfHeading } from './mechanisms/inventory/parts.ts'
export { namesUnder } from './mechanisms/inventory/words.ts'
export type { Fault } from './mechanisms/mechanism.ts'
export { revisionsOf } from './mechanisms/revisions.ts'
export { leftBehind } from './mechanisms/together.ts'
export { changesByAgent } from './model/acting.ts'
export type { ChangeType } from './model/changes.ts'
export type { Entry } from './model/entry.ts'
export { ALL_FAULTS, type Claim } from './model/faults.ts'
export { isClosed, stateHolder, stateOf, type Edge, type Graph, type Node } from './model/graph.ts'
export type { Inventory } from './model/inventory.ts'
export { labelOf, type Default, type EdgeRule, type Kind, type ParsedEntry } from './model/kind.ts'
export { isKnown, knownAt, knownItems } from './model/known.ts'
export { whyLocked } from './model/locks.ts'
export { asNumber } from './model/path-pattern.ts'
export { AS_JSON, itemsAt } from './model/readers.ts'
export type { Repository } from './model/repository.ts'
export { isExpired, isInForce, WAIVER_FILE, type Waiver } from './model/waivers.ts'
export { directivesIn, DISABLE, ENABLE, NEXT_LINE, type Directive } from './run/directives/read.ts'
export { allowsComments, directivesOn, isExcused, takesComment, waiversOf } from './run/excuse.ts'
export type { Finding } from './run/finding.ts'
export { renamesBetween } from './run/renames.ts'
export { schemaError } from './schema/compile.ts'
export { loadSchema } from './schema/load.ts'
export { fingerprintOf, keysOf, type JsonSchema, type Schema } from './schema/schema.ts'
export { BOOLEAN, DAY, FILLED, list, matching, record, TEXT, TEXTS } from './schema/shorthand.ts'
export {
  filesOfSchema,
  jsonPointer,
  mapSubschemas,
  resolveRef,
  subschemasOf,
  type Subschema,
} from './schema/subschemas.ts'
export { blanked } from './text/blanked.ts'
export { withNewlines } from './text/encoding.ts'
export { describeSecret, findSecrets, type Secret } from './text/secrets.ts'
export {
  bareSpan,
  lineEnd,
  linesOf,
  lineStart,
  locatorFor,
  type Line,
  type Locator,
  type Span,
} from './text/span.ts'
export { replace, type Splice } from './text/splice.ts'
export { compareText, groupBy, isRecord, lookUp, toList, unique } from './util/collections.ts'
export { daysBetween, isDay } from './util/dates.ts'
export { escapeRegExp, fnmatch, globBase, globMatcher, isExclusion, wildcard } from './util/globs.ts'
export { memoize, once, remember } from './util/memo.ts'
export { isLiteralPath, ownership, pathMatcher } from './util/ownership.ts'
export {
  basename,
  dirname,
  extension,
  fromRoot,
  isWithin,
  joinPath,
  leavesRoot,
  relativePath,
  selfAndAncestors,
} from './util/paths.ts'
export { cycles } from './util/walks.ts'
export {
  codePoints,
  countOf,
  howToSupply,
  isOneEditFrom,
  KEBAB_CASE,
  listOf,
  nearest,
  quote,
  someOf,
  suggest,
} from './util/wording.ts'
