import assert from 'node:assert/strict'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { checkAll, type Case, type Suite } from '../suite.ts'
import { buildApp } from './build-app.ts'
import type { Call, Document } from './document.ts'
import { museum } from './museum.ts'
import { petstore } from './petstore.ts'

interface App {
  names: string[]
  callsTo(baseUrl: string): (() => Promise<unknown>)[]
}

const ANSWER = { answered: true }

export const openApi: Suite = {
  folder: 'openapi',
  async run(folder) {
    const scratch = mkdtempSync(join(tmpdir(), 'tidewell-'))
    try {
      const cases: Case[] = []
      for (const document of [petstore, museum]) {
        const path = buildApp(join(scratch, document.file), join(folder, document.file), document)
        cases.push(...casesOf(document, await import(pathToFileURL(path).href)))
      }
      return await checkAll('OpenAPI operations', 27, cases)
    } finally {
      rmSync(scratch, { recursive: true })
    }
  },
}

function casesOf({ file, calls }: Document, app: App): Case[] {
  const called = calls.map(({ code }) => code.slice(0, code.indexOf('(')))
  assert.deepEqual(app.names.toSorted(), called.toSorted())
  return calls.map((call, index) => ({
    name: `${file}, ${called[index]}`,
    check: () => check(call, (baseUrl) => app.callsTo(baseUrl)[index]!()),
  }))
}

async function check(call: Call, send: (baseUrl: string) => Promise<unknown>): Promise<void> {
  const received: { request: IncomingMessage; body: string }[] = []
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      received.push({ request, body })
      answer(call, response)
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    const data = await send(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    const lines = received.map(({ request }) => `${request.method} ${request.url}`)
    assert.deepEqual(lines, [call.sends])
    const { request, body } = received[0]!
    for (const [name, value] of Object.entries({ 'content-type': undefined, ...call.headers })) {
      assert.equal(request.headers[name], value, `${name} is ${String(request.headers[name])}`)
    }
    assert.deepEqual(typeof call.body === 'object' ? JSON.parse(body) : body, call.body ?? '')
    if (call.data === 'Blob') assert.equal(await (data as Blob).text(), 'PNG')
    else assert.deepEqual(data, call.data === 'null' ? null : ANSWER)
  } finally {
    server.closeAllConnections()
    server.close()
  }
}

function answer({ data }: Call, response: ServerResponse): void {
  if (data === 'null') response.writeHead(204).end()
  else if (data === 'Blob') response.setHeader('content-type', 'image/png').end('PNG')
  else response.setHeader('content-type', 'application/json').end(JSON.stringify(ANSWER))
}
