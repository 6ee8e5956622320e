import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { main } from '../src/main.ts'

/** An app in a folder of its own, with Tidewell installed. It is removed when the test ends. */
export function createProject(files: Record<string, string | Uint8Array | object> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'tidewell-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const path = (name: string) => join(root, name)
  const read = (name: string) => readFileSync(path(name), 'utf8')

  function write(name: string, content: string | Uint8Array | object) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2))
  }

  /** Runs the command. Paths in what it prints are relative to the project. */
  async function run(...args: string[]) {
    const stdout: string[] = []
    const stderr: string[] = []
    const into = (lines: string[]) => (text: string) => lines.push(text.replaceAll(path('/'), ''))
    const status = await main(args, { log: into(stdout), error: into(stderr) })
    return { status, stdout, stderr }
  }

  const generate = (spec: string, out = 'api.ts', ...flags: string[]) =>
    run('generate', path(spec), '--out', path(out), ...flags)

  symlinkSync(join(import.meta.dirname, '../node_modules'), path('node_modules'), 'junction')
  write('package.json', { type: 'module' })
  for (const [name, content] of Object.entries(files)) write(name, content)
  return { path, read, write, run, generate }
}
