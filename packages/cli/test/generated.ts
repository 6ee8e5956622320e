import { createApi, createHttp } from '@tidewell/core'
import { expect } from 'vitest'
import { serve, type Received } from '../../../test/support/server.ts'
import { compile } from './compile.ts'
import { createProject } from './project.ts'

export const string = { type: 'string' }
export const integer = { type: 'integer' }
export const binary = { type: 'string', format: 'binary' }
export const listOf = (items: object) => ({ type: 'array', items })
export const objectOf = (properties: object, ...required: string[]) => ({
  type: 'object',
  properties,
  required,
})
export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
export const content = (schema: object, type = 'application/json') => ({
  content: { [type]: { schema } },
})

export function specOf(paths: object, components: object = {}) {
  return { openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths, components }
}

const PRELUDE = `import * as api from './api.ts'
type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? 0 extends 1 & B ? true : false : true) : false
type Data<F extends (...args: never[]) => { '~data'?: unknown }> = Exclude<ReturnType<F>['~data'], undefined>
export type Used = [Same<1, 1>, Data<never>, typeof api]
`

const isWarning = (line: string) => line.startsWith('warning: ')

interface Extras {
  /** Code that must compile against `api`. */
  usage?: string
  /** Pairs of types that must accept each other. `Data<typeof api.f>` is a function's data. */
  same?: Record<string, string>
  files?: Record<string, string | object>
}

/** Generates a spec's code, checks that it compiles strictly, and loads it. */
export async function generated(spec: object | string, extras: Extras = {}) {
  const { usage = '', same = {}, files } = extras
  const project = createProject({ ...files, 'spec.yaml': spec })
  const { status, stderr } = await project.generate('spec.yaml')
  expect({ status, stderr }).toEqual({ status: 0, stderr: stderr.filter(isWarning) })
  const claims = Object.entries(same).map(([a, b]) => `true satisfies Same<${a}, ${b}>`)
  project.write('usage.ts', [PRELUDE, usage, ...claims].join('\n'))
  expect(compile(project.path('api.ts'), project.path('usage.ts'))).toEqual([])
  const api = await import(project.path('api.ts'))
  return { api, code: project.read('api.ts'), warnings: stderr }
}

/** Binds generated functions to a real server. `sent` resolves to the request that it received. */
export async function connect(api: object, handle: Parameters<typeof serve>[0] = () => ({})) {
  const server = await serve(handle)
  const bound: Record<string, (args?: unknown) => Promise<unknown>> = createApi(
    createHttp({ baseUrl: server.url, retry: false }),
    api,
  )
  async function sent(name: string, args?: unknown): Promise<Received> {
    await bound[name](args)
    return server.requests.at(-1)!
  }
  return { ...server, bound, sent }
}

export function formOf({ bytes, headers }: Received): Promise<FormData> {
  const type = headers['content-type'] ?? ''
  return new Response(new Uint8Array(bytes), { headers: { 'content-type': type } }).formData()
}
