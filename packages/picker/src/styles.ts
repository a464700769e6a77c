// Colours come from `currentColor`, so the picker suits a light or dark page without being told.
// Any rule of the page beats a ::slotted() rule, which lets `control-class` restyle the controls.
export const STYLES = `
:host {
  --accent: var(--fuzzy-date-accent, light-dark(#1d5fc4, #8ab8ff));
  --border: var(--fuzzy-date-border, color-mix(in srgb, currentColor 50%, transparent));
  --error: var(--fuzzy-date-error, color-mix(in srgb, #e5251b 68%, currentColor));
  --radius: var(--fuzzy-date-radius, .375em);
  --gap: var(--fuzzy-date-gap, .5em);
  display: block;
}
:host([hidden]), [hidden] { display: none !important }
.rows { display: grid; gap: var(--gap) }
.row { display: flex; flex-wrap: wrap; gap: var(--gap); align-items: end }
.pair { display: flex; gap: .25em; align-items: end }
.field { display: grid; gap: .15em; grid-template-columns: minmax(0, 1fr) }
.year { width: 5.25em }
.era { width: 4.5em }
.month { flex: 1 1 5.5em; max-width: 9.5em }
.day { width: 3em }
.kind { min-width: 9.5em }
[part~=caption] { font-size: .8em; opacity: .85 }
.end { flex-basis: 100%; margin-block-end: calc(var(--gap) * -.8); font-weight: 600 }
label { display: flex; gap: .35em; align-items: center; min-height: 2.25em }
input { accent-color: var(--accent); margin: 0; width: 1.1em; height: 1.1em; font: inherit }
::slotted(input), ::slotted(select), button {
  box-sizing: border-box;
  min-height: 2.25em;
  padding: .25em .5em;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--fuzzy-date-background, transparent);
  color: inherit;
  font: inherit;
}
::slotted(input), ::slotted(select) { width: 100% }
::slotted([aria-invalid=true]) { border-color: var(--error); box-shadow: 0 0 0 1px var(--error) }
::slotted(:focus-visible), :focus-visible { outline: 2px solid var(--accent); outline-offset: 1px }
::slotted(:disabled), button:disabled, [aria-disabled=true] { opacity: .6; cursor: not-allowed }
::slotted([slot=message]) { color: var(--error); font-size: .875em }
::slotted([slot=message]:not(:empty)) { margin-block-start: .35em }
button { display: inline-flex; gap: .35em; align-items: center; justify-content: center; min-width: 2.25em; cursor: pointer }
button:enabled:hover, td[tabindex]:hover { background: color-mix(in srgb, currentColor 10%, transparent) }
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
td[aria-current] { font-weight: 700; text-decoration: underline }
td[tabindex][aria-selected] { background: var(--accent); color: var(--fuzzy-date-on-accent, Canvas) }
@media (forced-colors: active) { td[aria-selected] { outline: 2px dashed } }
`;
