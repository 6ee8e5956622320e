import { SERIALIZERS, type Serializer } from './serializers.ts'
import { quote } from './text.ts'

const FROM_PACKAGE = [
  'queryOptions',
  'requestOptions',
  'type RequestOptions',
  'type UrlQueryOptions',
] as const

type Import = (typeof FROM_PACKAGE)[number]

/** Records what the endpoints use, since anything more would fail `noUnusedLocals`. */
export class Imports {
  readonly #used = new Set<string>()

  add(...names: Import[]): void {
    for (const name of names) this.#used.add(name)
  }

  /** Code that calls a serialiser. */
  call(name: Serializer, ...args: string[]): string {
    this.#include(name)
    return `${name}(${args.join(', ')})`
  }

  statement(from: string): string {
    const names = FROM_PACKAGE.filter((name) => this.#used.has(name))
    return names.length ? `import { ${names.join(', ')} } from ${quote(from)};` : ''
  }

  serializers(): string[] {
    return Object.entries(SERIALIZERS).flatMap(([name, code]) => (this.#used.has(name) ? code : []))
  }

  #include(name: Serializer): void {
    if (this.#used.has(name)) return
    this.#used.add(name)
    for (const word of SERIALIZERS[name].match(/\w+/g) ?? []) {
      if (Object.hasOwn(SERIALIZERS, word)) this.#include(word as Serializer)
    }
  }
}
