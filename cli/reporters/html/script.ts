/** Runs in the browser. Everything from a recording enters the page as a text node or an attribute, never as markup. */
export const PAGE_SCRIPT: string = String.raw`
const PAGE_SIZE = 25;
const OPEN_AT_FIRST = 4;
const byId = (id) => document.getElementById(id);
const reports = JSON.parse(byId("data").textContent);
const findings = reports.flatMap((report) => report.findings.map((finding) => ({ ...finding, path: report.path })));
const counted = (count, noun) => count.toLocaleString("en") + " " + noun + (count === 1 ? "" : "s");
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.filter(Boolean));
  return element;
}
const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

// Calls are spaced evenly, since the ones that matter may be neighbours or millions apart.
function timeline({ related, index, command }) {
  const calls = [...related.filter((call) => call.index < index), { index, command }];
  const [left, right, top, step] = [250, 900, 40, 22];
  const x = (call) => left + 70 + (right - left - 70) * calls.findIndex((other) => other.index === call.index) / (calls.length - 1 || 1);
  const subject = (call) => call.note.replace(/ (created|destroyed) here$/, "");
  const withRole = (role) => calls.filter((call) => call.role === role);
  const lanes = [
    ...[...new Set([...withRole("created"), ...withRole("destroyed")].map(subject))].map((name) => {
      const [from, to] = ["created", "destroyed"].map((role) => withRole(role).find((call) => subject(call) === name));
      return { name, kind: "life", from: from ? x(from) : left, to: to ? x(to) : right };
    }),
    ...withRole("pending").map((call) => ({ name: "pending work of call " + call.index, kind: "pending", from: x(call), to: right + 70 })),
  ];
  const height = top + step * Math.max(lanes.length, 1);
  const room = Math.floor((right - left) / calls.length / 6.5);
  const clip = (text, length) => text.length > length ? text.slice(0, length - 1) + "…" : text;
  const marks = calls.flatMap((call) => {
    const kind = { class: call.index === index ? "fault" : "" };
    const label = (y, text) => svg("text", { ...kind, x: x(call), y, "text-anchor": "middle" }, text, svg("title", {}, call.command));
    return [svg("line", { ...kind, x1: x(call), x2: x(call), y1: 32, y2: height }), label(12, "call " + call.index), label(26, clip(call.command, Math.min(room, 26)))];
  });
  const bars = lanes.flatMap(({ name, kind, from, to }, i) => [
    svg("text", { class: "lane", x: 0, y: top + step * i + 11 }, clip(name, 36), svg("title", {}, name)),
    svg("rect", { class: kind, x: from, y: top + step * i + 2, width: Math.max(to - from, 3), height: 10, rx: 5 }),
  ]);
  return svg("svg", { class: "timeline", viewBox: "0 0 1000 " + height, role: "img", "aria-label": "Timeline up to call " + index }, ...bars, ...marks);
}

function findingCard(finding) {
  const { command, message, path, line, index, frame, labels, related, help, url } = finding;
  const place = [line === null ? path : path + ":" + line, "call " + index, frame !== null && "frame " + frame, labels.length && "in " + labels.join(" > ")];
  const rows = related.map((call) => html("tr", {}, ...["call " + call.index, call.command, call.note].map((text) => html("td", {}, text))));
  return html("article", {},
    html("p", {}, html("b", {}, command), " " + message),
    html("p", { class: "place" }, place.filter(Boolean).join(", ") + " ", url.startsWith("https://") && html("a", { href: url }, "rule in the spec")),
    timeline(finding),
    rows.length > 0 && html("table", {}, ...rows),
    help && html("p", { class: "help" }, "help: " + help));
}

// A rule's cards are built when it is opened, a page at a time.
function ruleSection([vuid, group], position) {
  const paths = new Set(group.map(({ path }) => path));
  const unlisted = sum(reports.map(({ path, hidden }) => paths.has(path) && hidden[vuid] || 0));
  const count = counted(group.length, "finding") + (unlisted ? ", and " + counted(unlisted, "repeat") + " not listed" : "");
  const more = html("button", { type: "button" }, "Show more");
  const { severity } = group[0];
  const section = html("details", {},
    html("summary", {}, html("span", { class: severity }, severity), html("code", {}, vuid), html("span", { class: "count" }, count)), more);
  let shown = 0;
  more.onclick = () => {
    more.before(...group.slice(shown, shown += PAGE_SIZE).map(findingCard));
    more.hidden = shown >= group.length;
  };
  section.ontoggle = () => shown === 0 && more.onclick();
  section.open = position < OPEN_AT_FIRST;
  return section;
}

function searchText(finding) {
  const { vuid, command, message, path, labels, objects, related } = finding;
  return finding.searchText ??= [vuid, command, message, path, ...labels, ...objects.flatMap(Object.values), ...related.map(({ note }) => note)]
    .join(" ").toLowerCase();
}

function render() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const [path, severity] = [byId("file").value, byId("severity").value];
  const matches = findings.filter((finding) =>
    (!path || finding.path === path) && (!severity || finding.severity === severity) && words.every((word) => searchText(finding).includes(word)));
  const groups = [...Map.groupBy(matches, ({ vuid }) => vuid)].sort((a, b) => b[1].length - a[1].length);
  byId("matches").textContent = matches.length ? counted(matches.length, "finding") + " of " + counted(groups.length, "rule")
    : findings.length ? "No finding matches." : "No findings.";
  byId("rules").replaceChildren(...groups.map(ruleSection));
}

const unreadable = reports.filter(({ status }) => status === "unreadable").length;
byId("verdict").textContent = counted(findings.length + sum(reports.flatMap(({ hidden }) => Object.values(hidden))), "finding") +
  " in " + counted(sum(reports.map(({ calls }) => calls)), "call") + " of " + counted(reports.length, "file") +
  (unreadable ? "; " + counted(unreadable, "file") + " not read to the end" : "");
for (const { path, format, status, calls, notes, unknown } of reports) {
  const undecided = Object.entries(unknown).map(([fact, count]) => fact + " (" + counted(count, "check") + ")").join(", ");
  const remarks = [...notes, ...undecided ? ["Undecided, as the recording does not show: " + undecided] : []];
  byId("file").append(html("option", { value: path }, path));
  byId("files").append(html("li", {}, path + ": " + [format, counted(calls, "call"), status].filter(Boolean).join(", "),
    ...remarks.map((remark) => html("small", {}, remark))));
}
byId("filters").oninput = render;
byId("filters").onsubmit = (event) => event.preventDefault();
render();
`;
