#!/usr/bin/env node
import { shareTypeScript } from './share-typescript.ts'

shareTypeScript()
const { main } = await import('./main.ts')
process.exitCode = await main(process.argv.slice(2), console)
