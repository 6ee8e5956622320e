// Builds the root package, `tidewell`. npm runs no other script before it packs a Git dependency.

import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../entry-points.js'
import { compileUmbrella } from './compile-umbrella.js'

// pnpm also runs `prepare` as it sets up the workspace, which has no use for the build and must
// work while the source does not compile. To pack, it runs `prepack`.
const { npm_lifecycle_event: event, npm_config_user_agent: installer = '' } = process.env
// An npm that was started by pnpm inherits its user agent, but not its `node_modules`.
const isPnpm = installer.startsWith('pnpm/') && existsSync(join(ROOT, 'node_modules/.pnpm'))

if (event !== 'prepare' || !isPnpm) compileUmbrella(join(ROOT, 'dist'))
