// Fails if an import points up the layers in docs/architecture.md, or sideways within one.

import { globSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

/** From the bottom up. A folder may import from the rows before its own. */
const CORE_LAYERS = [
  ['request'],
  ['http'],
  ['storage'],
  ['middleware'],
  ['client'],
  ['handle'],
  ['query', 'mutation', 'stream', 'ssr'],
  ['infinite'],
  ['offline'],
  ['worker'],
  ['index.ts', 'internal.ts'],
]

const PACKAGE_IMPORTS: Record<string, readonly string[]> = {
  core: ['nanostores', 'eventsource-parser', 'devalue', 'idb-keyval'],
  react: ['react', '@tidewell/core', '@tidewell/core/internal'],
  vue: ['vue', '@tidewell/core', '@tidewell/core/internal'],
}

const IMPORT = /(?:^import |^(?:import|export)\b[^'=]*?\bfrom |\bimport\()'([^']+)'/gm

function layerOf(folder: string): number {
  return CORE_LAYERS.findIndex((layer) => layer.includes(folder))
}

function faultOf(file: string, specifier: string): string | undefined {
  const [, name = '', , folder = ''] = file.split(sep)
  if (!specifier.startsWith('.')) {
    return PACKAGE_IMPORTS[name]?.includes(specifier) ? undefined : `is not a dependency of ${name}`
  }
  const source = join('packages', name, 'src')
  const [target = ''] = relative(source, join(dirname(file), specifier)).split(sep)
  if (target === '..') return 'is outside the package'
  if (name !== 'core' || target === folder) return undefined
  if (layerOf(folder) < 0 || layerOf(target) < 0) return 'crosses a folder that has no layer'
  return layerOf(target) < layerOf(folder) ? undefined : `is not below ${folder}`
}

const files = globSync('packages/*/src/**/*.{ts,tsx}').filter((file) => !/\.test(-d)?\./.test(file))
const faults = files.flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(IMPORT)].flatMap(([, specifier = '']) => {
    const fault = faultOf(file, specifier)
    return fault ? [`${file}: '${specifier}' ${fault}`] : []
  }),
)

for (const fault of faults) console.error(fault)
console.log(`Layers: ${files.length} files, ${faults.length} faults`)
if (faults.length || !files.length) process.exitCode = 1
