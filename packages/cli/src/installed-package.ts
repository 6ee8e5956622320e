import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const CORE = '@tidewell/core'

/** The two ways to install core. An app that has both gets the first. */
const CORE_NAMES = [CORE, 'tidewell']

/** Each of these re-exports core. */
const BINDINGS = ['@tidewell/react', '@tidewell/vue']

const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
]

/**
 * The package that a file at `path` should import Tidewell from, or `@tidewell/core` if there is none.
 * The nearest folder wins. Within a folder, `package.json` counts before `node_modules`, which may
 * hold what another package of a workspace installed.
 */
export function findInstalledPackage(path: string): string {
  const folders = foldersAbove(followLinks(resolve(path)))
  for (const folder of folders) {
    const declared = readDependencyNames(folder)
    const core = CORE_NAMES.find((name) => declared.includes(name))
    if (core) return core

    // Core is a binding's peer. npm puts it where the app can import it, and pnpm does not.
    const binding = BINDINGS.find((name) => declared.includes(name))
    if (binding) return folders.some((each) => isInstalled(CORE, each)) ? CORE : binding

    const installed = CORE_NAMES.find((name) => isInstalled(name, folder))
    if (installed) return installed
  }
  return CORE
}

/** A file's imports are resolved from its real place. The end of the path need not exist yet. */
function followLinks(path: string): string {
  const existing = [path, ...foldersAbove(path)].find((each) => existsSync(each))
  return existing ? join(realpathSync(existing), path.slice(existing.length)) : path
}

function foldersAbove(path: string): string[] {
  const parent = dirname(path)
  return parent === path ? [] : [parent, ...foldersAbove(parent)]
}

function isInstalled(name: string, folder: string): boolean {
  return existsSync(join(folder, 'node_modules', name, 'package.json'))
}

function readDependencyNames(folder: string): string[] {
  try {
    // The decoder drops a byte order mark, which npm allows and `JSON.parse` does not.
    const text = new TextDecoder().decode(readFileSync(join(folder, 'package.json')))
    const manifest = JSON.parse(text) as Record<string, object | undefined>
    return DEPENDENCY_FIELDS.flatMap((field) => Object.keys(manifest[field] ?? {}))
  } catch {
    // A missing or broken manifest declares nothing, and is no reason to fail the command.
    return []
  }
}
