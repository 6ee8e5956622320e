import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createClient } from '@tidewell/core'
import { onTestFinished } from 'vitest'
import { runSample } from '../support/recipe.ts'

/** One export of a sample in docs/stream-recipes.md. */
export function runRecipe(name: string, scope: object): any {
  return runSample('stream-recipes.md', name, scope, '')[name]
}

/** A server that leaves each request unread for a library's handler, and a client of it. */
export async function loopback(
  handle: (request: IncomingMessage, response: ServerResponse) => unknown = () => {},
) {
  const responses: ServerResponse[] = []
  const server = createServer((request, response) => {
    responses.push(response)
    handle(request, response)
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const client = createClient({ baseUrl: url, retry: { delay: 0 } })
  onTestFinished(() => {
    client.dispose()
    server.closeAllConnections()
    server.close()
  })
  return { server, url, client, responses }
}

export function sendJson(response: ServerResponse, data: unknown): void {
  response.setHeader('content-type', 'application/json').end(JSON.stringify(data))
}
