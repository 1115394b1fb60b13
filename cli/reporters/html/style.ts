export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --text: light-dark(#1c2024, #e6e8eb);
  --faint: light-dark(#5c6570, #9aa3ad);
  --page: light-dark(#f6f7f9, #131518);
  --card: light-dark(#ffffff, #1c1f23);
  --line: light-dark(#d9dde3, #343a41);
  --error: light-dark(#c4262e, #ff7b7b);
  --warning: light-dark(#9a5b00, #f2b84b);
  --pending: light-dark(#d98a12, #d99a2b);
  --life: light-dark(#2f6fd0, #6ea8ff);
  --good: light-dark(#1a7f46, #5fd08f);
  --mono: ui-monospace, "Cascadia Mono", "DejaVu Sans Mono", monospace;
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
header { position: sticky; top: 0; z-index: 1; background: var(--card); border-bottom: 1px solid var(--line); }
header, main { padding: 12px max(16px, 50% - 520px); }
h1 { margin: 0 0 8px; font-size: 20px; }
h2 { font-size: 16px; }
#verdict { margin-left: 8px; font-size: 15px; font-weight: 400; color: var(--faint); }
form { display: flex; flex-wrap: wrap; gap: 8px; }
input, select, button {
  padding: 6px 10px; border: 1px solid var(--line); border-radius: 6px; background: var(--card); color: inherit; font: inherit;
}
input { flex: 1 1 260px; }
select { max-width: 260px; }
button { margin: 12px 16px; cursor: pointer; }
a { color: var(--life); }
#matches { margin: 0 0 8px; color: var(--faint); }
details { margin-bottom: 10px; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
summary { padding: 10px 16px; cursor: pointer; }
summary code { margin: 0 10px; font: 600 14px var(--mono); }
.error { color: var(--error); font-weight: 600; }
.warning { color: var(--warning); font-weight: 600; }
.count, .place, #files small { color: var(--faint); }
#files small { display: block; font-size: 14px; }
article { padding: 12px 16px; border-top: 1px solid var(--line); }
article p { margin: 0 0 4px; }
article b { font-family: var(--mono); font-size: 14px; }
.help { color: var(--good); }
.timeline { display: block; width: 100%; margin: 8px 0; font: 12px var(--mono); }
.timeline text { fill: var(--faint); }
.timeline .lane { fill: var(--text); }
.timeline line { stroke: var(--line); }
.timeline .life { fill: var(--life); }
.timeline .pending { fill: var(--pending); }
.timeline line.fault { stroke: var(--error); stroke-width: 2; }
.timeline text.fault { fill: var(--error); font-weight: 700; }
table { margin-bottom: 6px; border-collapse: collapse; font-size: 14px; }
td { padding: 1px 16px 1px 0; vertical-align: top; }
td:not(:last-child) { font: 13px/1.6 var(--mono); white-space: nowrap; }
@media (max-width: 640px) { td:not(:last-child) { white-space: normal; } header { position: static; } }
`;
