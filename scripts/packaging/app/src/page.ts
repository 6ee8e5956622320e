import { createClient } from '@tidewell/core'
import { mountDevtools } from '@tidewell/devtools'
import { tryCore } from './core.js'
import { mountReact } from './react.js'
import { mountVue } from './vue.js'

const report = (result: unknown) =>
  void fetch('/report', { method: 'POST', body: JSON.stringify(result) })

/** Resolves to the first text that an app shows. */
function textOf(mount: (element: Element) => void): Promise<string> {
  const element = document.body.appendChild(document.createElement('div'))
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => element.textContent && resolve(element.textContent))
    observer.observe(element, { subtree: true, childList: true, characterData: true })
    mount(element)
  })
}

async function tryEverything() {
  mountDevtools(createClient(), { open: true })
  return {
    ...(await tryCore('/api')),
    react: await textOf(mountReact),
    vue: await textOf(mountVue),
    hasDevtools: [...document.querySelectorAll('*')].some((element) => element.shadowRoot),
  }
}

addEventListener('error', ({ message }) => report(message))
setTimeout(() => report(`Stuck for a minute, showing "${document.body.textContent}"`), 60_000)
tryEverything().then(report, (error) => report(String(error)))
