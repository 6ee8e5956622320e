// Measures typical imports from the built packages. Fails if one is over its budget, or holds code of
// a feature that it did not import.

import { BUNDLES, FEATURES } from './bundles.ts'
import { measureFirstLoad } from './first-load.ts'

const faults: string[] = []
console.log('| Import | Gzipped | Budget | Target |\n|---|---|---|---|')
for (const { name, imports, addedTo, budget, target, features } of BUNDLES) {
  const whole = await measureFirstLoad({ ...addedTo, ...imports })
  const size = whole.size - (addedTo ? (await measureFirstLoad(addedTo)).size : 0)
  const verdict = target ? `${target} kB: ${size <= target ? 'met' : '**missed**'}` : ''
  console.log(`| ${name} | ${size.toFixed(2)} kB | ${budget ? `${budget} kB` : ''} | ${verdict} |`)
  if (budget && size > budget)
    faults.push(`${name} is ${size.toFixed(3)} kB, over its ${budget} kB`)
  for (const [feature, pattern] of Object.entries(features ? FEATURES : {})) {
    // Checking both ways shows that each pattern still finds its feature.
    const module = whole.modules.find((path) => pattern.test(path))
    if (!!module !== features!.includes(feature))
      faults.push(`${name} has ${module ?? `no ${feature}`}`)
  }
}
for (const fault of faults) console.error(fault)
if (faults.length) process.exitCode = 1
