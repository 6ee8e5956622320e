// The app, built for production and served, beside an API that records who asked it for what.

import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { APP } from './place.ts'

export const HOSTILE = '</script><script>window.isBroken = true</script><!--\u2028'

const NEXT = join(APP, 'node_modules/next/dist/bin/next')

async function startApi() {
  /** Such as `server /me`. */
  const calls: string[] = []
  let held: (() => void)[] | undefined
  const server = createServer(({ url = '', headers }, response) => {
    const caller = headers.origin ? 'browser' : 'server'
    calls.push(`${caller} ${url}`)
    const answer = () => {
      const isRefused = url === '/held/refused' && caller === 'server'
      const status = url === '/missing' ? 404 : isRefused ? 500 : 200
      const text = isRefused
        ? 'SERVER SECRET'
        : url === '/hostile'
          ? HOSTILE
          : `${url} for the ${caller}`
      response
        .writeHead(status, {
          'content-type': 'application/json',
          'access-control-allow-origin': '*',
        })
        .end(JSON.stringify(text))
    }
    if (held && url.startsWith('/held/')) held.push(answer)
    else answer()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    server,
    calls,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** Requests under `/held/` wait from here until `release`. */
    hold: () => void (held = []),
    release() {
      for (const answer of held ?? []) answer()
      held = undefined
    },
  }
}

export async function startSite() {
  const api = await startApi()
  const env = {
    ...process.env,
    NEXT_PUBLIC_API: api.url,
    NEXT_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
    FORCE_COLOR: '0',
  }
  const built = await promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd: APP, env })
  const buildCalls = api.calls.splice(0)

  const start = [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0']
  const next = spawn(process.execPath, start, { cwd: APP, env })
  const errors: string[] = []
  next.stderr.on('data', (chunk) => errors.push(String(chunk)))
  const url = await new Promise<string>((resolve, reject) => {
    next.on('exit', () => reject(new Error(`\`next start\` ended: ${errors.join('')}`)))
    createInterface(next.stdout).on('line', (line) => {
      const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? []
      if (found) resolve(found)
    })
  })
  const stop = () => {
    next.kill()
    api.server.closeAllConnections()
    api.server.close()
  }
  return { api, url, errors, stop, buildCalls, buildLog: built.stdout + built.stderr }
}
