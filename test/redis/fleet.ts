import { fork, spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo, Server } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base } from '@playwright/test'
import { Redis } from 'ioredis'

interface RedisServer {
  url: string
  /** The test's own connection. */
  connection: Redis
  start(): Promise<void>
  stop(): Promise<void>
}

interface Member {
  /** Resolves to the number of the origin's request that the answer came from. */
  send(url: string, options?: object): Promise<unknown>
  remove(prefix: string): Promise<unknown>
  warnings: number
}

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

async function end(child: ChildProcess | undefined): Promise<void> {
  if (child?.kill()) await once(child, 'exit')
}

function whenReady(child: ChildProcess): Promise<void> {
  let log = ''
  return new Promise((resolve, reject) => {
    child.stdout!.on('data', (text) => (log += text).includes('Ready to accept') && resolve())
    child.on('exit', () => reject(new Error(`redis-server ended:\n${log}`)))
    child.on('error', (cause) => reject(new Error('Install redis-server first', { cause })))
  })
}

export const test = base.extend<{ redis: RedisServer; members: [Member, Member] }>({
  /** A real Redis on loopback, which keeps its data from one start to the next. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  async redis({}, provide) {
    const probe = createServer()
    const port = await listen(probe)
    await once(probe.close(), 'close')
    const dir = await mkdtemp(join(tmpdir(), 'tidewell-redis-'))
    const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', dir, '--appendonly', 'yes']
    let child: ChildProcess | undefined
    const start = () => whenReady((child = spawn('redis-server', args)))
    await start()
    const url = `redis://127.0.0.1:${port}`
    const connection = new Redis(url).on('error', () => {})
    await provide({ url, connection, start, stop: () => end(child) })
    connection.disconnect()
    await end(child)
    await rm(dir, { recursive: true })
  },

  /** Two processes on that Redis. Their origin takes `max-age` from the query, or gives 600. */
  async members({ redis }, provide) {
    let count = 0
    const origin = createServer((request, response) => {
      const seconds = /max-age=(\d+)/.exec(request.url!)?.[1] ?? 600
      response.setHeader('cache-control', `max-age=${seconds}`)
      response.setHeader('content-type', 'application/json').end(String(++count))
    })
    const args = [redis.url, `http://127.0.0.1:${await listen(origin)}`]
    const script = join(import.meta.dirname, 'member.ts')
    const children = [0, 1].map(() => fork(script, args, { execArgv: [] }))
    await provide(children.map(toMember) as [Member, Member])
    await Promise.all(children.map(end))
    origin.close()
  },
})

function toMember(child: ChildProcess): Member {
  async function ask(order: object): Promise<unknown> {
    child.send(order)
    const [{ outcome, warnings }] = await once(child, 'message')
    member.warnings = warnings
    return outcome
  }
  const member: Member = {
    send: (url, options) => ask({ url, ...options }),
    remove: (prefix) => ask({ remove: prefix }),
    warnings: 0,
  }
  return member
}
