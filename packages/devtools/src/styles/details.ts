/** The details and their tree. */
export const DETAILS = /* css */ `
.details {
  flex: 2 1 0; min-width: 0; min-height: 0; overflow: hidden auto; overscroll-behavior: contain;
  border-left: 1px solid var(--line);
}
.heading { display: flex; align-items: start; gap: 8px; padding: 8px 8px 4px 14px; }
h2 { flex: 1; align-self: center; font: var(--mono); font-size: 13px; font-weight: 700; overflow-wrap: anywhere; }
.actions { display: flex; flex-wrap: wrap; gap: 6px; padding: 0 14px 8px; }
.note { padding: 0 14px 8px; color: var(--quiet); font-size: 12px; }
.actions:empty, .note:empty { display: none; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 16px; padding: 2px 14px 10px; font-size: 12px; }
dl div { display: contents; }
dt { color: var(--quiet); }
dd { overflow-wrap: anywhere; white-space: pre-wrap; }

.tree { padding: 8px 0; border-top: 1px solid var(--line); font: var(--mono); }
.tree:focus-visible { outline: none; }
.tree:focus-visible [aria-selected] { outline: 2px solid var(--accent); outline-offset: -2px; }
.tree div { position: relative; padding: 1px 14px 1px calc(28px + min(var(--level), 16) * 14px); overflow-wrap: anywhere; }
.tree [aria-expanded] { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; cursor: pointer; }
.tree [aria-expanded]:hover { background: var(--raised); }
.tree [aria-expanded]::before {
  content: ''; position: absolute; top: calc(50% - 3px); width: 5px; height: 5px; margin-left: -13px;
  border: solid var(--quiet); border-width: 0 1.5px 1.5px 0; box-sizing: border-box; rotate: -45deg; scale: 1.2;
}
.tree [aria-expanded='true']::before { rotate: 45deg; }
.tree b { font-weight: 400; }
.tree b:not(:empty):has(+ :not(:empty))::after { content: ':'; color: var(--quiet); }
.tree [aria-level='1'] b { font-weight: 700; }
.tree span { color: var(--special); }
.tree [data-type='parts'] span { color: var(--quiet); }
.tree :is([data-type='string'], [data-type='text']) span { color: var(--good); }
.tree [data-type='text'] span { white-space: pre-wrap; }
.tree [data-type='number'] span { color: var(--busy); }
.tree [data-type='secret'] span { color: var(--warning); font-style: italic; }

@container (width < 720px) {
  .details { flex-grow: 4; border-top: 1px solid var(--line); border-left: 0; }
}
@media (pointer: coarse) { .tree div { padding-block: 6px; } }
`
