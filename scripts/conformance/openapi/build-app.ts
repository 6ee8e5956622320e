import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Document } from './document.ts'

const ROOT = join(import.meta.dirname, '../../..')
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc')

const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  types: [],
  declaration: true,
  strict: true,
  exactOptionalPropertyTypes: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
}

function run(...args: string[]): void {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  if (status !== 0) throw new Error(stdout + stderr)
}

function sourceOf({ calls, mistakes }: Document): string {
  return `import { createApi, createHttp } from '@tidewell/core'
import * as api from './api.js'

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false
declare function hasData<Expected>(): <Data>(data: Promise<Data>, isSame: Same<Data, Expected>) => void

export const names = Object.keys(api)

export function callsTo(baseUrl: string): (() => Promise<unknown>)[] {
  const bound = createApi(createHttp({ baseUrl, retry: false }), api)
  return [${calls.map(({ code }) => `() => bound.${code}`).join(',\n')}]
}

export function onlyCompiled() {
  const bound = createApi(createHttp(), api)
  ${calls.map(({ code, data }) => `hasData<${data}>()(bound.${code}, true)`).join('\n')}
  ${mistakes.map((code) => `// @ts-expect-error\napi.${code}`).join('\n')}
}
`
}

/** Generates a document's code into `folder`, and compiles it with an app against the built core. */
export function buildApp(folder: string, spec: string, document: Document): string {
  generateApi(folder, spec)
  return compileApp(folder, sourceOf(document))
}

/** Makes a project in `folder` with a document's code as `api.ts`, and gives that code. */
export function generateApi(folder: string, spec: string): string {
  run(TSC, '-b', join(ROOT, 'packages/core/tsconfig.build.json'))
  mkdirSync(join(folder, 'node_modules/@tidewell'), { recursive: true })
  symlinkSync(join(ROOT, 'packages/core'), join(folder, 'node_modules/@tidewell/core'), 'junction')
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module' }))
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  run(join(ROOT, 'packages/cli/src/bin.ts'), 'generate', spec, '--out', join(folder, 'api.ts'))
  return readFileSync(join(folder, 'api.ts'), 'utf8')
}

/** Compiles the project with `source` as its app, and gives the path of the result. */
export function compileApp(folder: string, source: string): string {
  writeFileSync(join(folder, 'app.ts'), source)
  run(TSC, '-p', folder)
  return join(folder, 'app.js')
}
