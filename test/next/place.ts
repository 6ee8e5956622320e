import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Where the app is installed and built. */
export const APP = join(tmpdir(), 'tidewell-next-app')
