import { build } from 'esbuild'
import { basename } from 'node:path'
import { gzipSync } from 'node:zlib'

/** Names by package. */
export type Imports = Record<string, string>

export interface FirstLoad {
  /** In kilobytes, with each file gzipped alone, as a server sends it. */
  readonly size: number
  /** The modules that it holds code of. */
  readonly modules: readonly string[]
}

/** What a page loads before it runs: a production build with code splitting, less its lazy chunks. */
export async function measureFirstLoad(imports: Imports): Promise<FirstLoad> {
  const contents = Object.entries(imports)
    .map(([from, names]) => `export ${names === '*' ? '*' : `{ ${names} }`} from '${from}'`)
    .join('\n')
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['production', 'module'],
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react/*', 'vue'],
    outdir: 'out',
    write: false,
    metafile: true,
  })
  const chunks = new Set(['out/stdin.js'])
  const modules: string[] = []
  let bytes = 0
  // A set's loop also visits what is added during it.
  for (const chunk of chunks) {
    const { imports: needed, inputs } = metafile.outputs[chunk]!
    for (const { path, kind, external } of needed)
      if (kind === 'import-statement' && !external) chunks.add(path)
    modules.push(...Object.keys(inputs).filter((module) => inputs[module]!.bytesInOutput))
    const file = outputFiles.find(({ path }) => basename(path) === basename(chunk))!
    bytes += gzipSync(file.contents, { level: 9 }).length
  }
  return { size: bytes / 1000, modules }
}
