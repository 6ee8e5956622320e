// Fails if an import points up the layers in docs/architecture.md, or sideways within one.

import { globSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

/** From the bottom up. A folder may import from the rows before its own. */
const CORE_LAYERS = [
  ['errors'],
  ['checks'],
  ['data', 'platform'],
  ['options'],
  ['epoch', 'request'],
  ['retry'],
  ['http'],
  ['storage'],
  ['middleware'],
  ['client'],
  ['handle', 'transport'],
  ['query', 'mutation', 'stream', 'ssr', 'entity'],
  ['infinite', 'live'],
  ['offline'],
  ['worker'],
  ['index.ts', 'internal.ts'],
]

const CLI_LAYERS = [
  ['cli-error.ts', 'warnings.ts'],
  ['spec', 'code'],
  ['schemas'],
  ['endpoints'],
  ['generate.ts', 'output.ts', 'command-line.ts', 'installed-package.ts'],
  ['main.ts', 'share-typescript.ts'],
  ['bin.ts'],
]

const DEVTOOLS_LAYERS = [
  ['options.ts', 'record', 'styles'],
  ['redact'],
  ['value'],
  ['ui'],
  ['views'],
  ['mount-devtools.ts'],
  ['index.ts'],
]

const LAYERS: Record<string, string[][]> = {
  core: CORE_LAYERS,
  cli: CLI_LAYERS,
  devtools: DEVTOOLS_LAYERS,
}

const PACKAGE_IMPORTS: Record<string, readonly string[]> = {
  core: ['nanostores', 'devalue', 'idb-keyval'],
  react: ['react', 'next/navigation.js', '@tidewell/core', '@tidewell/core/internal'],
  devtools: ['@tidewell/core', '@tidewell/core/offline'],
  vue: ['vue', '@tidewell/core', '@tidewell/core/internal'],
  cli: [
    'node:',
    'openapi-typescript',
    'typescript',
    'yaml',
    'jsonc-parser',
    '@scalar/openapi-upgrader/2.0-to-3.0',
  ],
}

/** These reach HTTP only through the client's transport, so that an app can do without it. */
const STORE_FOLDERS = 'client handle query mutation stream ssr entity infinite live'.split(' ')
const HTTP_FOLDERS = ['request', 'http', 'transport']
/** It is given an `http` and no client. */
const STREAM_EVENTS = join('packages', 'core', 'src', 'stream', 'stream-events.ts')

const IMPORT = /(?:^import |^(?:import|export)\b[^'=]*?\bfrom |\bimport\()'([^']+)'/gm
const TYPE_IMPORT = /^(import|export) type /

function faultOf(file: string, specifier: string, isTypeOnly: boolean): string | undefined {
  const [, name = '', , folder = ''] = file.split(sep)
  if (!specifier.startsWith('.')) {
    const dependency = specifier.startsWith('node:') ? 'node:' : specifier
    return PACKAGE_IMPORTS[name]?.includes(dependency)
      ? undefined
      : `is not a dependency of ${name}`
  }
  const source = join('packages', name, 'src')
  const [target = ''] = relative(source, join(dirname(file), specifier)).split(sep)
  if (target === '..') return 'is outside the package'
  const layers = LAYERS[name]
  if (!layers || target === folder) return undefined
  const isStore = name === 'core' && STORE_FOLDERS.includes(folder) && file !== STREAM_EVENTS
  if (isStore && HTTP_FOLDERS.includes(target) && !isTypeOnly)
    return "would put HTTP code in every bundle; use the client's transport, or `import type`"
  const layerOf = (place: string) => layers.findIndex((layer) => layer.includes(place))
  if (layerOf(folder) < 0 || layerOf(target) < 0) return 'crosses a folder that has no layer'
  return layerOf(target) < layerOf(folder) ? undefined : `is not below ${folder}`
}

const files = globSync('packages/*/src/**/*.{ts,tsx}').filter((file) => !/\.test(-d)?\./.test(file))
const faults = files.flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(IMPORT)].flatMap(([statement, specifier = '']) => {
    const fault = faultOf(file, specifier, TYPE_IMPORT.test(statement))
    return fault ? [`${file}: '${specifier}' ${fault}`] : []
  }),
)

for (const fault of faults) console.error(fault)
console.log(`Layers: ${files.length} files, ${faults.length} faults`)
if (faults.length || !files.length) process.exitCode = 1
