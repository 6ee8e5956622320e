import { APP, isOffline, reported, type AppState } from '../platform/app-state.ts'
import { emit } from '../platform/listen.ts'
import { isPlainObject } from '../data/plain-data.ts'
import { assertOption, throwUsageError } from '../checks/assert-option.ts'
import { isPageHidden } from '../platform/page.ts'

const FIELDS = ['isVisible', 'isFocused', 'isOnline']

/**
 * Reports visibility, focus and connectivity to every client where there are no browser events, as
 * in React Native. A field that is left out stays as it was, and only a change has an effect.
 *
 * @example
 * NetInfo.addEventListener(({ isConnected }) => setAppState({ isOnline: isConnected }))
 */
export function setAppState(state: AppState): void {
  assertOption(isPlainObject(state), 'state', `an object with ${FIELDS.join(' or ')}`)
  const changes = Object.entries(state).filter(([, value]) => value !== undefined)
  for (const [name, value] of changes) {
    if (!FIELDS.includes(name))
      throwUsageError(`setAppState() has no \`${name}\`; use ${FIELDS.join(' or ')}`)
    assertOption(value === null || typeof value === 'boolean', name, 'a boolean or null')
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
