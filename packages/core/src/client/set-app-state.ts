import { APP, isOffline, reported, type AppState } from '../http/app-state.ts'
import { emit } from '../http/listen.ts'
import { isPlainObject } from '../request/plain-data.ts'
import { demand, refuse } from '../request/usage.ts'
import { isPageHidden } from './page.ts'

const FIELDS = ['isVisible', 'isFocused', 'isOnline']

/**
 * Tells every client what a browser's events would, where there are none, as in React Native.
 * A field that is left out stays as it was, and only a change has an effect.
 *
 * @example
 * NetInfo.addEventListener(({ isConnected }) => setAppState({ isOnline: isConnected }))
 */
export function setAppState(state: AppState): void {
  demand(isPlainObject(state), 'state', `an object with ${FIELDS.join(' or ')}`)
  const changes = Object.entries(state).filter(([, value]) => value !== undefined)
  for (const [name, value] of changes) {
    if (!FIELDS.includes(name))
      refuse(`setAppState() has no \`${name}\`; use ${FIELDS.join(' or ')}`)
    demand(value === null || typeof value === 'boolean', name, 'a boolean or null')
  }
  const [wasHidden, wasBlurred, wasOffline] = [isPageHidden(), isBlurred(), isOffline()]
  Object.assign(reported, Object.fromEntries(changes))
  if (!wasHidden && isPageHidden()) emit(APP, 'hide')
  if (wasOffline && !isOffline()) emit(APP, 'online')
  if ((wasHidden && !isPageHidden()) || (wasBlurred && !isBlurred())) emit(APP, 'focus')
}

function isBlurred(): boolean {
  return reported.isFocused === false
}
