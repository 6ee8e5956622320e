import { DETAILS } from './details.ts'
import { FRAME } from './frame.ts'
import { LIST } from './list.ts'

/** A constructed sheet needs no allowance in a Content Security Policy, as a `<style>` would. */
export function adoptStyles(root: ShadowRoot): void {
  const css = FRAME + LIST + DETAILS
  // Safari has constructed sheets from 16.4.
  if (!root.adoptedStyleSheets) {
    return root.append(Object.assign(document.createElement('style'), { textContent: css }))
  }
  const sheet = new window.CSSStyleSheet()
  sheet.replaceSync(css)
  root.adoptedStyleSheets = [sheet]
}
