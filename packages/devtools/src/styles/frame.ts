/** The colours, the controls, the launcher and the tabs. Sizes are in pixels: `rem` is the page's. */
export const FRAME = /* css */ `
:host { all: initial; display: block; height: 100%; }
:host([data-docked]) { display: contents; }
.frame, .launcher {
  --surface: light-dark(#fff, #101e26);
  --raised: light-dark(#f4f7f8, #152731);
  --line: light-dark(#dbe4e7, #263c48);
  --text: light-dark(#14282f, #e2edf0);
  --quiet: light-dark(#50646b, #9db2bb);
  --accent: light-dark(#09667a, #62d0e0);
  --chosen: light-dark(#e6f3f6, #173642);
  --good: light-dark(#16663a, #7fd8a2);
  --busy: light-dark(#145ba8, #86c4fa);
  --warning: light-dark(#834b00, #f0bd6b);
  --bad: light-dark(#ab2323, #ffa59f);
  --special: light-dark(#6d3bb8, #cdb4fc);
  --mono: 12px/18px ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace;
  color: var(--text);
  direction: ltr;
  font: 13px/18px ui-sans-serif, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
  font-variant-numeric: tabular-nums;
  -webkit-text-size-adjust: 100%;
}
* { box-sizing: border-box; margin: 0; scrollbar-width: thin; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.good { --tone: var(--good); }
.busy { --tone: var(--busy); }
.warning { --tone: var(--warning); }
.bad { --tone: var(--bad); }
.special { --tone: var(--special); }
.quiet { --tone: var(--quiet); }

button, input {
  height: 28px; padding: 0 10px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--surface); color: inherit; font: inherit;
}
button { flex: none; font-weight: 500; white-space: nowrap; cursor: pointer; }
button:hover, button[aria-pressed='true'] { border-color: var(--accent); color: var(--accent); }
button[aria-pressed='true'] { background: var(--chosen); }
button[aria-disabled] { border-color: var(--line); color: var(--quiet); opacity: 0.6; cursor: not-allowed; }
::placeholder { color: var(--quiet); }
.cross { position: relative; width: 28px; border-color: transparent; background: none; color: var(--quiet); }
.cross::before, .cross::after {
  content: ''; position: absolute; inset: 0; width: 14px; height: 0; margin: auto;
  border-top: 1.5px solid; rotate: 45deg;
}
.cross::after { rotate: -45deg; }

.launcher, .brand { display: flex; align-items: center; gap: 7px; font-weight: 650; }
.launcher::before, .brand::before {
  content: ''; width: 16px; height: 16px; border: 2px solid var(--accent); border-radius: 50%;
  box-sizing: border-box; background: linear-gradient(168deg, transparent 46%, var(--accent) 50%);
}
.launcher {
  position: fixed; right: 16px; bottom: calc(16px + env(safe-area-inset-bottom)); z-index: 2147483000;
  height: 36px; padding: 0 14px 0 10px; border-radius: 99px; box-shadow: 0 2px 12px #0003;
}
.frame {
  container-type: inline-size; position: relative; display: flex; flex-direction: column;
  height: 100%; min-height: 240px; background: var(--surface);
}
:host([data-docked]) .frame {
  position: fixed; inset: auto 0 0; z-index: 2147483000; min-height: 160px;
  padding-bottom: env(safe-area-inset-bottom); border-top: 1px solid var(--line);
  box-shadow: 0 -6px 24px #0002;
}
.resizer { position: absolute; inset: -6px 0 auto; height: 10px; cursor: ns-resize; touch-action: none; }
.resizer:hover, .resizer:focus-visible {
  outline-color: transparent; background: linear-gradient(var(--accent) 0 0) center / 100% 3px no-repeat;
}
.bar {
  display: flex; flex: none; align-items: center; gap: 12px; padding: 0 8px 0 12px;
  box-shadow: inset 0 -1px var(--line); background: var(--raised);
}
.tabs { display: flex; flex: 1; overflow-x: auto; scrollbar-width: none; }
.tabs button {
  display: flex; align-items: center; gap: 6px; height: 38px; padding: 2px 12px 0; border: 0;
  border-radius: 0; background: none; color: var(--quiet);
}
.tabs button:hover { color: var(--text); }
.tabs [aria-selected='true'] { border-bottom: 2px solid var(--accent); padding-top: 4px; color: var(--text); }
.count {
  padding: 0 6px; border-radius: 9px; font-size: 11px; line-height: 16px;
  background: color-mix(in srgb, var(--quiet) 14%, transparent);
}
.count:empty { display: none; }
.body { flex: 1; min-height: 0; }

@container (width < 720px) {
  .bar { gap: 0; padding: 0 4px 0 0; }
  .brand { display: none; }
  .tabs button { padding-inline: 9px; }
  .tabs { mask: linear-gradient(to left, transparent, #000 16px); padding-right: 16px; }
}
@media (pointer: coarse) {
  button, input { height: 40px; }
  .launcher, .tabs button { height: 44px; }
  .cross { width: 40px; }
  .resizer { top: -20px; height: 24px; }
  /* A phone zooms in on a field with smaller text. */
  input { font-size: 16px; }
}
@media print { :host { display: none !important; } }
`
