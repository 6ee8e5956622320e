// Takes one sample in this process, and prints it: `sample.ts CASE CONTENDER [dom]`.

const [name = '', contender = '', host] = process.argv.slice(2)

// A bundler would replace NODE_ENV. Here every read of the real `process.env` would be a slow call.
process.env = { ...process.env, NODE_ENV: 'production' }

// The libraries look for a window as they load.
if (host === 'dom') {
  const { JSDOM } = await import('jsdom')
  const { window } = new JSDOM('', { url: 'https://example.com', pretendToBeVisual: true })
  const { document, Element, SVGElement } = window
  Object.assign(globalThis, { window, document, Element, SVGElement })
} else {
  Object.assign(globalThis, { window: new EventTarget() })
}

const { CASES } = await import('./cases/index.ts')
console.log(await CASES[name]!.contenders[contender]!())
// The stores' collection timers would keep it running.
process.exit()
