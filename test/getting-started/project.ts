import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect } from '@playwright/test'
import { copyToRepository } from '../../scripts/packaging/pack.ts'
import { run, USER_ENV } from '../../scripts/packaging/run.ts'
import type { Instruction } from './read-steps.ts'

/** The commands that the page leaves running. Each prints its address once it is listening. */
const SERVERS = ['node server.js', 'npx vite']
const ADDRESS = /http:\/\/\S+(?=\s)/

/** An empty folder outside the checkout, in which the page's instructions are carried out. */
export class Project {
  readonly #scratch = mkdtempSync(join(tmpdir(), 'tidewell-getting-started-'))
  readonly #folder = join(this.#scratch, 'todos')
  readonly #servers: ChildProcess[] = []
  /** What the server that was started last has printed. From the second step on, that is Vite. */
  #output = { text: '' }

  constructor() {
    mkdirSync(this.#folder)
  }

  get url(): string {
    return ADDRESS.exec(this.#output.text)![0]
  }

  async follow(instructions: Instruction[]): Promise<void> {
    for (const instruction of instructions) {
      if ('file' in instruction) await this.#write(instruction.file, instruction.content)
      else if (SERVERS.includes(instruction.command)) await this.#start(instruction.command)
      else await this.#run(instruction.command)
    }
  }

  async dispose(): Promise<void> {
    for (const server of this.#servers.filter(isRunning)) {
      // The whole process group, since npx starts Vite as a child.
      process.kill(-server.pid!)
      await once(server, 'close')
    }
    rmSync(this.#scratch, { recursive: true, maxRetries: 5 })
  }

  async #write(file: string, content: string): Promise<void> {
    const path = join(this.#folder, file)
    const isReplaced = existsSync(path)
    const printed = this.#output.text.length
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content)
    if (!isReplaced) return
    await expect.poll(() => this.#output.text.slice(printed)).toMatch(/hmr update|page reload/)
  }

  async #run(command: string): Promise<void> {
    const clone = 'git+file:///path/to/tidewell'
    const line = command.includes(clone)
      ? command.replace(clone, await copyToRepository(join(this.#scratch, 'tidewell')))
      : command
    await run(this.#folder, 'sh', '-c', line)
  }

  async #start(command: string): Promise<void> {
    const server = spawn(command, { cwd: this.#folder, env: USER_ENV, shell: true, detached: true })
    const output = { text: '' }
    this.#servers.push(server)
    this.#output = output
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => (output.text += chunk))
    }
    await expect.poll(() => output.text, { message: `${command} starts` }).toMatch(ADDRESS)
  }
}

const isRunning = ({ exitCode, signalCode }: ChildProcess) => exitCode === null && !signalCode
