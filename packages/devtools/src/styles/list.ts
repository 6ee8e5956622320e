/** The toolbar, the grid and the waterfall. */
export const LIST = /* css */ `
.pane { display: flex; height: 100%; }
.list {
  container-type: inline-size; position: relative; display: flex; flex: 3 1 0; flex-direction: column;
  min-width: 0; min-height: 0;
}
.toolbar { display: flex; align-items: center; gap: 8px; padding: 8px 12px; }
.toolbar input { flex: 0 1 320px; min-width: 0; }
.tally { flex: 1 0 auto; color: var(--quiet); font-size: 12px; }
.hint { position: absolute; inset: 45% 24px auto; color: var(--quiet); text-align: center; pointer-events: none; }

.grid { flex: 1; min-height: 0; overflow: hidden auto; overflow-anchor: none; overscroll-behavior: contain; }
.grid[aria-activedescendant]:focus-visible { outline: none; }
.grid:focus-visible [aria-selected='true'] { outline: 2px solid var(--accent); outline-offset: -2px; }
.row { display: flex; align-items: center; gap: 12px; height: var(--row); padding: 0 12px; }
.rows .row { border-bottom: 1px solid color-mix(in srgb, var(--line) 45%, transparent); cursor: default; }
.rows .row:hover { background: var(--raised); }
.rows .row[aria-selected='true'] { background: var(--chosen); box-shadow: inset 2px 0 var(--accent); }
.head {
  position: sticky; top: 0; z-index: 1; border-block: 1px solid var(--line); background: var(--surface);
  color: var(--quiet); font-size: 12px; font-weight: 600;
}
/* A cell's contents are replaced as it is drawn, which would lose a click that began on them. */
.row > * { flex: none; min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; pointer-events: none; }
.state { width: 104px; }
.name { flex: 2 1 0; }
.text, .chart { flex: 3 1 0; }
.label { flex: 1 1 0; max-width: 220px; }
.number { width: 84px; text-align: right; }
.time { width: 84px; }
.rows :is(.name, .text) { font: var(--mono); }
.rows :is(.label, .number, .time) { color: var(--quiet); font-size: 12px; }
.badge {
  padding: 2px 8px; border-radius: 10px; color: var(--tone); font-size: 11px; font-weight: 600;
  background: color-mix(in srgb, var(--tone) 12%, transparent);
}

.head .chart { margin-left: 8px; }
.rows .chart { position: relative; height: 100%; margin-left: 8px; border-left: 1px solid var(--line); }
.chart i { position: absolute; top: calc(50% - 5px); height: 10px; min-width: 3px; border-radius: 2px; background: var(--tone); opacity: 0.8; }
.chart :is(.queued, .backoff) { top: calc(50% - 1px); height: 0; border-top: 2px dotted var(--tone); border-radius: 0; background: none; }
.chart .hit { top: calc(50% - 4px); width: 8px; height: 8px; margin-left: -4px; border-radius: 1px; rotate: 45deg; }
.chart .aborted { border: 1px solid var(--tone); background: repeating-linear-gradient(135deg, var(--tone) 0 1px, transparent 1px 4px); }
.chart .stream { top: calc(50% - 2px); height: 4px; }

@container (width < 720px) { .pane { flex-direction: column; } }
@container (width < 640px) {
  .row { gap: 8px; }
  .label, .time, .number ~ .number { display: none; }
  .state { width: 88px; }
  .number { width: 52px; }
  .chart { flex-grow: 1.3; }
  .head .chart, .rows .chart { margin-left: 0; }
  .toolbar input { flex: 1; }
  .tally { flex: none; }
  .tally:empty { display: none; }
}
@media (forced-colors: active) {
  .chart i { forced-color-adjust: none; }
  .rows .row[aria-selected='true'] { outline: 1px solid Highlight; outline-offset: -1px; }
}
`
