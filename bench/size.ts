// Bundles typical imports from the built packages. Fails if one is over its budget, or holds code of
// a feature that it did not import.

import { build } from 'esbuild'
import { gzipSync } from 'node:zlib'
import { BUNDLES, FEATURES, type Bundle } from './bundles.ts'

async function bundle({ imports }: Bundle) {
  const contents = Object.entries(imports)
    .map(([from, names]) => `export ${names === '*' ? '*' : `{ ${names} }`} from '${from}'`)
    .join('\n')
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    external: ['react', 'react/*', 'vue'],
    write: false,
    metafile: true,
  })
  const files = Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .flatMap(([file, { bytesInOutput }]) => (bytesInOutput ? [file] : []))
  return { size: gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000, files }
}

const faults: string[] = []
console.log('| Import | Gzipped | Budget |\n|---|---|---|')
for (const each of BUNDLES) {
  const { name, budget, features } = each
  const { size, files } = await bundle(each)
  console.log(`| ${name} | ${size.toFixed(1)} kB | ${budget ? `${budget} kB` : ''} |`)
  if (budget && size > budget) faults.push(`${name} is ${size} kB, over its ${budget} kB`)
  for (const [feature, pattern] of Object.entries(features ? FEATURES : {})) {
    // Checking both ways shows that each pattern still finds its feature.
    const file = files.find((path) => pattern.test(path))
    if (!!file !== features!.includes(feature))
      faults.push(`${name} has ${file ?? `no ${feature}`}`)
  }
}
for (const fault of faults) console.error(fault)
if (faults.length) process.exitCode = 1
