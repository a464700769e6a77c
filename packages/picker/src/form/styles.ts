// Colours come from `currentColor`, so an element suits a light or dark page without being told.
// Any rule of the page beats a ::slotted() rule, which lets `control-class` restyle the controls.
export const SHARED_STYLES = `
:host {
  --accent: var(--fuzzy-date-accent, light-dark(#1d5fc4, #8ab8ff));
  --border: var(--fuzzy-date-border, color-mix(in srgb, currentColor 50%, transparent));
  --error: var(--fuzzy-date-error, color-mix(in srgb, #e5251b 68%, currentColor));
  --radius: var(--fuzzy-date-radius, .375em);
  --gap: var(--fuzzy-date-gap, .5em);
  display: block;
}
:host([hidden]), [hidden] { display: none !important }
.row { display: flex; flex-wrap: wrap; gap: var(--gap); align-items: end }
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
::slotted([dir]) { text-align: left }
:host(:dir(rtl)) ::slotted([dir]) { text-align: right }
::slotted([slot=message]) { color: var(--error); font-size: .875em }
::slotted([slot=message]:not(:empty)) { margin-block-start: .35em }
button { display: inline-flex; gap: .35em; align-items: center; justify-content: center; min-width: 2.25em; cursor: pointer }
button:enabled:hover { background: color-mix(in srgb, currentColor 10%, transparent) }
`;
