// The names that a sample in the manual may use without declaring them. Not a `.d.ts` file, since
// `skipLibCheck` would then turn a mistake here into `any`.
/* oxlint-disable no-unused-vars */

// The library
declare const createClient: typeof import('@tidewell/core').createClient
declare const createMutation: typeof import('@tidewell/core').createMutation
declare const createQuery: typeof import('@tidewell/core').createQuery
declare const createStream: typeof import('@tidewell/core').createStream
declare const queryOptions: typeof import('@tidewell/core').queryOptions
declare const requestOptions: typeof import('@tidewell/core').requestOptions
declare const toText: typeof import('@tidewell/core').toText

// React's hooks. A page about Vue imports Vue's.
declare const useInfiniteQuery: typeof import('@tidewell/react').useInfiniteQuery
declare const useMutation: typeof import('@tidewell/react').useMutation
declare const useQuery: typeof import('@tidewell/react').useQuery
declare const useStream: typeof import('@tidewell/react').useStream

// The reader's app
interface User {
  id: number
  name: string
  teamId: number
}
interface Team {
  id: number
  name: string
}
interface Todo {
  id: number
  title: string
}
interface Tick {
  price: number
}
interface Feed {
  items: { id: number; title: string }[]
  nextCursor: string | null
}

declare const client: import('@tidewell/core').Client
declare function render(content: unknown): void
declare const id: number
declare const userId: string
declare const token: string
declare const model: string
declare const messages: { role: string; content: string }[]
declare const sdk: {
  getUser(id: number, options: { signal: AbortSignal }): Promise<User>
  listTodos: () => Promise<Todo[]>
  saveTodo(todo: Todo): Promise<Todo>
}
declare class ApiError extends Error {
  code: string
}
declare const trpc: ReturnType<typeof import('../../test/migration/trpc.ts').createTrpc>

// Packages that the workspace's root does not install. The pages that import them are also run.
declare module 'react-native' {
  export const AppState: {
    currentState: string
    addEventListener(type: 'change', listener: (state: string) => void): unknown
  }
}
declare module '@react-native-community/netinfo' {
  export function addEventListener(listener: (state: { isConnected: boolean | null }) => void): void
}
declare module '@react-native-async-storage/async-storage'
declare module '@bacons/text-decoder/install'
declare module '@jest/globals'
declare module '@vitejs/plugin-react'
declare module '@vitejs/plugin-vue'
declare module 'react-native-fetch-api'
declare module 'react-native-url-polyfill/auto'
declare module 'web-streams-polyfill/polyfill'

declare module '*/app.tsx' {
  export const App: import('react').FC
}
declare module '*/profile' {
  export const Profile: import('react').FC
}
declare module '*.vue' {
  const component: import('vue').Component
  export default component
}

// Vue
declare const App: import('vue').Component
declare const app: import('vue').App
declare const computed: typeof import('vue').computed
declare const effectScope: typeof import('vue').effectScope

// As much of Next.js, Cloudflare Workers and Nuxt as the samples touch. None is installed.
declare module 'next/headers' {
  export function cookies(): Promise<{ toString(): string }>
}
declare module 'cloudflare:workers' {
  export function waitUntil(promise: Promise<unknown>): void
}

interface ImportMeta {
  server: boolean
}
interface NuxtApp {
  vueApp: import('vue').App
  hook(name: 'app:rendered', listener: () => void): void
}
declare function defineNuxtPlugin(setup: (nuxt: NuxtApp) => void): unknown
declare function useRuntimeConfig(): { apiUrl: string }
declare function useRequestHeaders<Name extends string>(names: Name[]): { [K in Name]?: string }
declare function useState<Value>(key: string): import('vue').Ref<Value>
