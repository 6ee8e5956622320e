// The entry points of every package, read from their `exports`. JavaScript, as the umbrella's build is.

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '..')

export const PACKAGES = readdirSync(join(ROOT, 'packages')).sort()

/** @param {string} folder */
export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export const ENTRY_POINTS = PACKAGES.flatMap((folder) => {
  const { name, exports } = readManifest(join(ROOT, 'packages', folder))
  return Object.entries(exports).flatMap(([key, { 'tidewell-source': source }]) => {
    if (!source) return []
    const subpath = key.slice(1)
    return {
      /** Such as `@tidewell/core/storage`. */
      specifier: name + subpath,
      /** Such as `tidewell/storage`. */
      umbrella: `tidewell${folder === 'core' ? '' : `/${folder}`}${subpath}`,
      source: join(ROOT, 'packages', folder, source),
      /** Its place in the umbrella's `dist`, with no extension. */
      built: `${folder}/${source.replace(/^\.\/src\/|\.ts$/g, '')}`,
    }
  })
})
