// One page with no outside resources. The reports go in as JSON, and the page builds what is looked at.
import type { FileReport } from "../../file_report.ts";
import { VERSION } from "../../version.ts";
import { jsonPieces } from "../json.ts";
import { PAGE_SCRIPT } from "./script.ts";
import { PAGE_STYLE } from "./style.ts";

export function* htmlReport(reports: readonly FileReport[]): Generator<string> {
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="vklint ${VERSION}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>vklint report</title>
<style>${PAGE_STYLE}</style>
<header>
  <h1>vklint <span id="verdict"></span></h1>
  <form id="filters" role="search">
    <input id="search" type="search" placeholder="Search rules, commands, objects and labels" aria-label="Search">
    <select id="file" aria-label="File"><option value="">All files</option></select>
    <select id="severity" aria-label="Severity">
      <option value="">All severities</option><option value="error">Errors</option><option value="warning">Warnings</option>
    </select>
  </form>
</header>
<main>
  <p id="matches" role="status"></p>
  <div id="rules"></div>
  <h2>Files</h2>
  <ul id="files"></ul>
  <noscript>This report needs JavaScript. The text and JSON formats do not.</noscript>
</main>
<script id="data" type="application/json">`;
  for (const piece of jsonPieces(reports, 3)) yield piece.replaceAll("<", "\\u003c");
  yield `</script>
<script type="module">${PAGE_SCRIPT}</script>
</html>
`;
}
