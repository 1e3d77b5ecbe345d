// Packs the VS Code extension. A .vsix is a zip with two XML files, so Microsoft's large packer is not needed.
import { readFileSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { strToU8, zipSync } from 'fflate'
import { FOR_NODE, licencesOf } from './build/libraries.js'

const [target = 'agency-lint.vsix'] = process.argv.slice(2)
const manifest = JSON.parse(readFileSync('packages/vscode/package.json', 'utf8'))
const { name, version, publisher, displayName, description, engines } = manifest

const { outputFiles, metafile } = await build({
  ...FOR_NODE,
  entryPoints: ['packages/vscode/src/extension.ts'],
  format: 'cjs',
  external: ['vscode'],
  minify: true,
  metafile: true,
  write: false,
})

const TYPES = {
  cjs: 'application/javascript',
  json: 'application/json',
  txt: 'text/plain',
  vsixmanifest: 'text/xml',
}

const files = {
  '[Content_Types].xml': `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
${Object.entries(TYPES)
  .map(([ending, type]) => `  <Default Extension=".${ending}" ContentType="${type}"/>`)
  .join('\n')}
</Types>
`,
  'extension.vsixmanifest': `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description>${description}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}"/></Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`,
  // The workspace's `type` is that of the sources. With it, VS Code may take the bundle for an ES module.
  'extension/package.json': JSON.stringify(
    { ...manifest, type: undefined, devDependencies: undefined },
    null,
    2,
  ),
  'extension/extension.cjs': outputFiles[0].text,
  'extension/LICENSE.txt': readFileSync('LICENSE', 'utf8'),
  'extension/LICENSES.txt': licencesOf(Object.keys(metafile.inputs)),
}
writeFileSync(
  target,
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))),
)
console.log(`Install it with: code --install-extension ${target}`)
