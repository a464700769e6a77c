import { SHARED_STYLES } from '../form/styles.js';

// WebKit paints a native list in its own colour, under the page's text colour.
export const STYLES = `${SHARED_STYLES}
.rows { display: grid; gap: var(--gap) }
.pair { display: flex; gap: .25em; align-items: end }
.field { display: grid; gap: .15em; grid-template-columns: minmax(0, 1fr) }
.year { width: 5.25em }
.era { width: 5.25em }
.month { flex: 1 1 5.5em; max-width: 9.5em }
.day { width: 3em }
.kind { min-width: 9.5em }
[part~=caption] { font-size: .8em; opacity: .85 }
.end { flex-basis: 100%; margin-block-end: calc(var(--gap) * -.8); font-weight: 600 }
::slotted(select) {
  appearance: none;
  padding-inline-end: 1.4em;
  background: conic-gradient(from -45deg at bottom, currentColor 25%, transparent 0) right .5em center / .6em .3em no-repeat var(--fuzzy-date-background, transparent);
}
::slotted(select:dir(rtl)) { background-position: left .5em center }
label { display: flex; gap: .35em; align-items: center; min-height: 2.25em }
input { accent-color: var(--accent); margin: 0; width: 1.1em; height: 1.1em; font: inherit }
svg { width: 1.1em; height: 1.1em; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round }
dialog {
  inset: auto;
  margin: 0;
  padding: 0;
  max-width: calc(100vw - 16px);
  border: 1px solid var(--border);
  border-radius: calc(var(--radius) * 1.5);
  background: var(--fuzzy-date-calendar-background, Canvas);
  color: var(--fuzzy-date-calendar-color, CanvasText);
  box-shadow: 0 .5em 2em #0004;
}
dialog::backdrop { background: transparent }
.sheet { padding: .6em }
.bar { display: flex; gap: var(--gap); align-items: center; justify-content: space-between }
.months { font-weight: 600 }
.months button { border-color: transparent }
.months svg:dir(rtl) { scale: -1 1 }
table { margin-block: .25em .5em; width: 100%; border-spacing: 0; text-align: center }
th { padding-block: .3em; font-size: .75em; font-weight: 400 }
td { width: 2.3em; height: 2.2em; padding: 0; border-radius: var(--radius) }
td[tabindex] { cursor: pointer }
td[tabindex]:hover { background: color-mix(in srgb, currentColor 10%, transparent) }
td[aria-current] { font-weight: 700; text-decoration: underline }
td[tabindex][aria-selected] { background: var(--accent); color: var(--fuzzy-date-on-accent, Canvas) }
@media (forced-colors: active) {
  ::slotted(select) { appearance: auto }
  td[tabindex][aria-selected] { forced-color-adjust: none; background: CanvasText; color: Canvas; outline-color: CanvasText }
}
`;
