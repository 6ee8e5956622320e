import assert from 'node:assert/strict'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { checkAll, type Case, type Suite } from '../../suite.ts'
import { compileApp, generateApi } from '../build-app.ts'
import { callsOf, functionsIn, printCall, type Call } from './calls.ts'
import { checkRequest } from './check-request.ts'
import { Description } from './description.ts'

const FILES = ['discord.json', 'docker.yaml', 'mistral.yaml', 'ollama.yaml']
const OPERATIONS = 534

interface App {
  names: string[]
  /** Makes one of the calls, and tells whether it was a stream's. */
  send(baseUrl: string, index: number): Promise<boolean>
}

/** Calls every function of four real documents, and validates each request that arrives. */
export const openApiField: Suite = {
  folder: 'openapi-field',
  async run(folder) {
    const scratch = mkdtempSync(join(tmpdir(), 'tidewell-'))
    const server = await listen()
    try {
      const cases: Case[] = []
      for (const file of FILES) {
        cases.push(...(await casesOf(file, join(folder, file), join(scratch, file), server)))
      }
      return await checkAll('field OpenAPI operations', OPERATIONS, cases)
    } finally {
      server.close()
      rmSync(scratch, { recursive: true })
    }
  },
}

type Server = Awaited<ReturnType<typeof listen>>

async function casesOf(
  file: string,
  spec: string,
  folder: string,
  server: Server,
): Promise<Case[]> {
  const description = await Description.read(spec)
  const functions = functionsIn(generateApi(folder, spec))
  const operations = description.operations()
  const calls = operations.flatMap((operation) => {
    const names = functions.get(`${operation.method} ${operation.path}`) ?? []
    return names.flatMap((name) => callsOf(description, operation, name))
  })
  const app: App = await import(pathToFileURL(compileApp(folder, sourceOf(calls))).href)
  assert.deepEqual(new Set(app.names), new Set(calls.map(({ name }) => name)))

  return operations.map((operation) => ({
    name: `${file}, ${operation.method} ${operation.path}`,
    async check() {
      const own = calls.filter((call) => call.operation === operation)
      assert.ok(own.length, 'it has no function')
      for (const call of own) {
        server.requests.length = 0
        const isStream = await app.send(server.url, calls.indexOf(call))
        assert.equal(server.requests.length, 1)
        await checkRequest(description, call, server.requests[0]!, isStream)
      }
    },
  }))
}

function sourceOf(calls: Call[]): string {
  return `import { createHttp, streamEvents, type RequestOptions } from '@tidewell/core'
import * as api from './api.js'

export const names = Object.keys(api)

const calls: (() => unknown)[] = []
${calls.map((call) => `calls.push(() => ${printCall(call)})`).join('\n')}

export async function send(baseUrl: string, index: number): Promise<boolean> {
  const http = createHttp({ baseUrl, retry: false })
  const options = calls[index]!() as RequestOptions
  const isStream = Object.hasOwn(options, 'format')
  if (isStream) for await (const event of streamEvents(http, options)) void event
  else await http.request(options)
  return isStream
}
`
}

async function listen() {
  const requests: Request[] = []
  const server = createServer((request, response) => {
    void buffer(request).then((bytes) => {
      const headers = request.headers as Record<string, string>
      const body = bytes.length ? new Uint8Array(bytes) : null
      requests.push(new Request(url + request.url, { method: request.method!, headers, body }))
      response.writeHead(204).end()
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  function close(): void {
    server.closeAllConnections()
    server.close()
  }
  return { url, requests, close }
}
