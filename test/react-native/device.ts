// Runs the Metro bundle in a realm that has only what Hermes and React Native's host would give it.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createContext, runInContext, Script } from 'node:vm'
import { onTestFinished } from 'vitest'
import { createNetwork, type Emit } from './network.ts'

const filename = join(import.meta.dirname, 'app/.samples-app/bundle.js')
const bundle = new Script(readFileSync(filename, 'utf8'), { filename })

const FILES = { 'file:///1.jpg': 'the pixels' }
const emitter = { addListener() {}, removeListeners() {} }

/** Starts the app. `disk` is what AsyncStorage keeps between launches. */
export function launch(disk = new Map<string, string>()) {
  let isRunning = true
  let isOnline = true
  const kill = () => void (isRunning = false)
  onTestFinished(kill)
  const emit: Emit = (event, payload) =>
    isRunning && app.__rctDeviceEventEmitter.emit(event, payload)
  const connection = () => ({ type: 'wifi', isConnected: isOnline, isInternetReachable: isOnline })

  const modules: Record<string, unknown> = {
    ...createNetwork(emit, FILES, () => isOnline && isRunning),
    NativeMicrotasksCxx: { queueMicrotask },
    NativePerformanceCxx: {
      now: () => performance.now(),
      timeOrigin: () => performance.timeOrigin,
    },
    // With no answer, each flag has its default.
    NativeReactNativeFeatureFlagsCxx: new Proxy({}, { get: () => () => undefined }),
    PlatformConstants: { getConstants: () => ({}) },
    ExceptionsManager: { reportException: console.error },
    AppState: {
      ...emitter,
      getConstants: () => ({ initialAppState: 'active' }),
      getCurrentAppState() {},
    },
    RNCNetInfo: { ...emitter, configure() {}, getCurrentState: async () => connection() },
    RNAsyncStorage: {
      getValues: async (_: string, keys: string[]) =>
        keys.map((key) => ({ key, value: disk.get(key) })),
      setValues: async (_: string, pairs: { key: string; value: string }[]) =>
        pairs.forEach(({ key, value }) => disk.set(key, value)),
      removeValues: async (_: string, keys: string[]) => keys.forEach((key) => disk.delete(key)),
      getKeys: async () => [...disk.keys()],
    },
  }
  const context = createContext({
    nativeModuleProxy: modules,
    RN$Bridgeless: true,
    RN$registerCallableModule() {},
    HermesInternal: { hasPromise: () => true },
    console: { ...console },
    setTimeout: (callback: () => void, ms: number) => setTimeout(() => isRunning && callback(), ms),
    clearTimeout: (timer: number) => clearTimeout(timer),
    atob,
    btoa,
  })
  const app = runInContext('delete globalThis.FinalizationRegistry; globalThis', context)
  // Hermes's encoder gives bytes of the app's own realm, and the decoder polyfill reads no others.
  app.TextEncoder = class extends TextEncoder {
    override encode = (text?: string) => new app.Uint8Array(super.encode(text))
  }
  bundle.runInContext(context)

  return {
    /** The app's global object. */
    app,
    kill,
    moveTo: (state: string) => emit('appStateDidChange', { app_state: state }),
    setOnline: (value: boolean) => {
      isOnline = value
      emit('netInfo.networkStatusDidChange', connection())
    },
  }
}
