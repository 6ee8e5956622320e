// @vitest-environment node

import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

test("the built entry is a plain barrel, and every module that it exports from is 'use client'", () => {
  const out = mkdtempSync(join(tmpdir(), 'tidewell-'))
  onTestFinished(() => rmSync(out, { recursive: true }))
  const project = join(import.meta.dirname, '../tsconfig.build.json')
  const flags = ['--noCheck', '--outDir', out, '--tsBuildInfoFile', join(out, 'info')]
  execFileSync('tsc', ['-p', project, ...flags])

  const read = (name) => readFileSync(join(out, name), 'utf8')
  const isClient = (name) => /^['"]use client['"]/.test(read(name))
  const exported = [...read('index.js').matchAll(/from ['"]\.\/(.+)['"]/g)].map(([, name]) => name)
  const usingReact = readdirSync(out).filter(
    (name) => name.endsWith('.js') && /from ['"]react/.test(read(name)),
  )
  expect(isClient('index.js')).toBe(false)
  expect(exported).toContain('use-suspense-query.js')
  expect([...exported, ...usingReact].filter((name) => !isClient(name))).toEqual([])
}, 120_000)
