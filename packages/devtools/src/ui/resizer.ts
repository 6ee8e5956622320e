import { h, setAttributes } from './dom.ts'
import { onKeys } from './keys.ts'

/** In percent of the window's height. */
const [MIN_HEIGHT, MAX_HEIGHT, STEP] = [20, 95, 5]

/** The top edge of a docked panel, which drags and takes the arrow keys. */
export function createResizer(frame: HTMLElement): HTMLElement {
  const element = h('div', {
    class: 'resizer',
    role: 'separator',
    tabindex: 0,
    'aria-label': 'Panel height',
    'aria-orientation': 'horizontal',
    'aria-valuemin': MIN_HEIGHT,
    'aria-valuemax': MAX_HEIGHT,
  })
  let height = 0
  function resize(percent: number): void {
    height = Math.min(Math.max(percent, MIN_HEIGHT), MAX_HEIGHT)
    frame.style.height = `${height}dvh`
    setAttributes(element, { 'aria-valuenow': Math.round(height) })
  }
  element.addEventListener('pointerdown', (event) => {
    event.preventDefault()
    element.setPointerCapture(event.pointerId)
  })
  element.addEventListener('pointermove', ({ pointerId, clientY }) => {
    if (element.hasPointerCapture(pointerId)) resize(100 - (100 * clientY) / window.innerHeight)
  })
  onKeys(element, {
    ArrowUp: () => resize(height + STEP),
    ArrowDown: () => resize(height - STEP),
    Home: () => resize(MIN_HEIGHT),
    End: () => resize(MAX_HEIGHT),
  })
  // A narrow panel stacks the details under the list, and needs the room.
  resize(window.innerWidth < 720 ? 75 : 45)
  return element
}
