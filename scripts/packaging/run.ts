import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { delimiter, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { ROOT } from '../entry-points.js'

export const TOOLS = join(import.meta.dirname, 'tools')

/** What a user's shell has: Node 20 first, and nothing of the checkout's own. */
export const USER_ENV = {
  ...process.env,
  PATH: [
    join(TOOLS, 'node_modules/.bin'),
    ...process.env.PATH!.split(delimiter).filter((folder) => !folder.startsWith(join(ROOT, '/'))),
  ].join(delimiter),
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
}

/** Only a guard against hangs. */
export const TIME_LIMIT = 600_000

/** Runs a command as a user would, and resolves to its standard output. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const child = spawn(command, args, {
    cwd,
    env: USER_ENV,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIME_LIMIT,
  })
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  if (status === 0) return stdout.trim()
  const line = [command, ...args].join(' ')
  throw new Error(`\`${line}\` ended with ${status ?? signal} in ${cwd}\n${stdout}${stderr}`)
}
