import assert from "node:assert/strict";
import { parseXml } from "@rgrove/parse-xml";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { ROOT, scratch, UPLOAD, vklint } from "./_cli.ts";
import { doubleDestroys, HOSTILE } from "./_fixtures.ts";

const ODD_PATH = "a <b>, c%.jsonl";
const SARIF_SCHEMA = `${ROOT}../shared/spec/sarif-schema-2.1.0.json`;

/** A report of a capture, of a script with a hostile name in it, and of a missing file. */
async function report(format) {
  using folder = scratch({ [ODD_PATH]: doubleDestroys(HOSTILE) });
  const { code, stdout } = await vklint(["check", "--format", format, UPLOAD, ODD_PATH, "missing\x1b.gfxr"], {
    cwd: folder.path,
  });
  assert.equal(code, 2);
  return stdout;
}

for (const format of ["text", "json", "jsonl", "sarif", "junit", "github", "html"]) {
  Deno.test(`no control character of a recording gets into the ${format} report`, async () => {
    assert.doesNotMatch((await report(format)).replaceAll("\n", ""), /[\p{Cc}\u202e]/u);
  });
}

Deno.test("the JSON report keeps its keys", async () => {
  const { schema, files: [capture, script] } = JSON.parse(await report("json"));
  const { findings: [finding], unknown: _, ...file } = capture;
  assert.deepEqual([schema, file], [1, {
    path: UPLOAD,
    format: "gfxr",
    status: "complete",
    calls: 32,
    undecoded: 0,
    notes: [],
    hidden: {},
    suppressed: 0,
  }]);
  assert.deepEqual(
    Object.keys(finding).join(" "),
    "vuid severity index line frame thread command location message objects labels related help url",
  );
  assert.deepEqual(finding.objects[0], { type: "VkEvent", handle: "0x9", name: "upload done" });
  assert.deepEqual(finding.related.map(({ index, role }) => [index, role]), [[19, "created"], [25, null], [
    27,
    "pending",
  ]]);
  assert.equal(script.findings[0].objects[0].name, HOSTILE);
});

Deno.test("JSON Lines has a line for each finding and each file", async () => {
  const records = (await report("jsonl")).trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual(records.map(({ type, status, index }) => status ?? `${type} ${typeof index}`), [
    "finding number",
    "complete",
    "finding number",
    "complete",
    "unreadable",
  ]);
});

Deno.test("JUnit parses as XML, and names stay text", async () => {
  const { root } = parseXml(await report("junit"));
  const elements = (parent) => parent.children.filter(({ type }) => type === "element");
  const outcomes = elements(root).map((suite) => elements(elements(suite)[0])[0]);
  assert.deepEqual({ ...root.attributes }, { name: "vklint", tests: "3", failures: "2", errors: "1" });
  assert.deepEqual(outcomes.map(({ name }) => name), ["failure", "failure", "error"]);
  assert.ok(outcomes[1].text.includes("</script><img src=x"));
  assert.equal(elements(root)[1].attributes.name, ODD_PATH);
});

Deno.test("each GitHub annotation is one command, whatever a name holds", async () => {
  const heads = (await report("github")).trim().split("\n").map((line) =>
    /^::(.*?)::/.exec(line)[1].replace(/line=\d+/, "line=N")
  );
  assert.deepEqual(heads, [
    `error file=${UPLOAD},title=VUID-vkDestroyEvent-event-01145`,
    "error file=a <b>%2C c%25.jsonl,line=N,title=VUID-vkDestroyEvent-event-parameter",
    "error file=missing\\u001b.gfxr,title=vklint",
  ]);
});

Deno.test("SARIF ties each result to its rule and file", async () => {
  const [{ tool, results, invocations }] = JSON.parse(await report("sarif")).runs;
  assert.deepEqual(
    results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id),
    results.map(({ ruleId }) => ruleId),
  );
  assert.equal(decodeURIComponent(results[1].locations[0].physicalLocation.artifactLocation.uri), ODD_PATH);
  assert.equal(invocations[0].executionSuccessful, false);
});

const hasSchema = await Deno.stat(SARIF_SCHEMA).then(() => true, () => false);

Deno.test("SARIF is valid against the OASIS schema", { ignore: !hasSchema }, async () => {
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
    JSON.parse(Deno.readTextFileSync(SARIF_SCHEMA)),
  );
  assert.ok(validate(JSON.parse(await report("sarif"))), JSON.stringify(validate.errors));
  assert.ok(!validate({ version: "2.1.0", runs: [{}] }));
});

Deno.test("--output writes the report to a file and nothing else", async () => {
  using folder = scratch();
  const { code, stdout } = await vklint(["check", "--format", "json", "-o", "out.json", UPLOAD], { cwd: folder.path });
  assert.deepEqual([code, stdout, [...Deno.readDirSync(folder.path)].map(({ name }) => name)], [1, "", ["out.json"]]);
  assert.equal(JSON.parse(Deno.readTextFileSync(`${folder.path}/out.json`)).files[0].findings.length, 1);
});
