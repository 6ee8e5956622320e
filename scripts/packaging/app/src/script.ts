import { tryCore } from './core.js'
import './entry-points.js'

declare const process: { argv: string[] }

console.log(JSON.stringify(await tryCore(`${process.argv[2]}/api`)))
