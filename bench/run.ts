// Compares the built packages with their peers: `run.ts [--samples N] [CASE…]`.

import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import type { Case } from './case.ts'
import { CASES } from './cases/index.ts'

const { values, positionals } = parseArgs({
  options: { samples: { type: 'string', default: '7' } },
  allowPositionals: true,
})
const samples = Number(values.samples)
const names = positionals.length ? positionals : Object.keys(CASES)
if (!(samples >= 1) || names.some((name) => !CASES[name])) {
  console.error(`Usage: bench [--samples N] [${Object.keys(CASES).join(' | ')}]…`)
  process.exit(2)
}

function sample(name: string, contender: string): number {
  const script = join(import.meta.dirname, 'sample.ts')
  const args = ['--expose-gc', script, name, contender, CASES[name]!.needsDom ? 'dom' : '']
  return Number(execFileSync(process.execPath, args, { encoding: 'utf8' }))
}

/** The contenders take turns, so that a slow spell of the machine falls on all of them. */
function medians(name: string, { contenders }: Case): [string, number][] {
  const results = Object.keys(contenders).map((contender) => ({ contender, costs: [] as number[] }))
  for (let round = 0; round < samples; round++) {
    for (const { contender, costs } of results) costs.push(sample(name, contender))
  }
  return results.map(({ contender, costs }) => [
    contender,
    costs.toSorted((a, b) => a - b)[Math.floor(samples / 2)]!,
  ])
}

const format = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 })

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, median of ${samples}\n`,
)
console.log('| Work | Tidewell | Against | Its cost | Ratio | Target |\n|---|---|---|---|---|---|')
for (const name of names) {
  const work = CASES[name]!
  const { title, unit, targets } = work
  const { Tidewell: ours = NaN, ...others } = Object.fromEntries(medians(name, work))
  for (const [at, [other, cost]] of Object.entries(others).entries()) {
    const target = targets[other]
    const verdict = target && `${format(target)}: ${cost / ours >= target ? 'met' : '**missed**'}`
    const own = at ? ['', ''] : [title, `${format(ours)} ${unit}`]
    const cells = [...own, other, `${format(cost)} ${unit}`, format(cost / ours), verdict]
    console.log(`| ${cells.join(' | ')} |`)
  }
}
