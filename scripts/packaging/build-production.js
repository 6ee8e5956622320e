// Adds the production build to core's compiled output. The bindings need none of their own.

import { join } from 'node:path'
import { ROOT } from '../entry-points.js'
import { buildProduction } from './production.js'

buildProduction(join(ROOT, 'packages/core/dist'))
