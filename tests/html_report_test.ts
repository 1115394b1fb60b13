import assert from "node:assert/strict";
import { findProgram, lacks, scratch, UPLOAD, vklint } from "./_cli.ts";
import { doubleDestroys, HOSTILE } from "./_fixtures.ts";

const executablePath = findProgram("chromium") ?? findProgram("chromium-browser");
const options = { ignore: lacks(executablePath), sanitizeOps: false, sanitizeResources: false };

Deno.test("the HTML report works in a browser", options, async (t) => {
  const many = Array.from({ length: 10_000 }, (_, i) => `tile ${i}.`);
  using folder = scratch({ "many.jsonl": doubleDestroys(HOSTILE, ...many) });
  await vklint(["check", "--format", "html", "--max-repeats", "0", "-o", "report.html", UPLOAD, "many.jsonl"], {
    cwd: folder.path,
  });
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update"],
  });
  try {
    const page = await browser.newPage();
    const [errors, requests] = [[], []];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(`file://${folder.path}/report.html`);
    const matches = () => page.locator("#matches").textContent();

    await t.step("groups findings by rule, and builds only a page of each", async () => {
      assert.equal(await matches(), "10,002 findings of 2 rules");
      await page.locator("article").nth(25).waitFor();
      assert.equal(await page.locator("article").count(), 26);
      await page.getByRole("button", { name: "Show more" }).first().click();
      assert.equal(await page.locator("article").count(), 51);
    });
    await t.step("keeps names as text", async () => {
      assert.ok((await page.locator("article").first().textContent()).includes("</script><img src=x"));
      assert.deepEqual([await page.locator("img").count(), await page.title()], [0, "vklint report"]);
    });
    await t.step("searches and filters", async () => {
      await page.getByLabel("Search").fill("TILE 9876.");
      assert.equal(await matches(), "1 finding of 1 rule");
      await page.getByLabel("Search").fill("");
      await page.getByLabel("Severity").selectOption("warning");
      assert.equal(await matches(), "No finding matches.");
      await page.getByLabel("Severity").selectOption("");
      await page.getByLabel("File").selectOption(UPLOAD);
      assert.equal(await matches(), "1 finding of 1 rule");
    });
    await t.step("draws the life, the pending work and the faulty call", async () => {
      const [life, pending] = [
        await page.locator("rect.life").boundingBox(),
        await page.locator("rect.pending").boundingBox(),
      ];
      const lifeEnd = life.x + life.width;
      assert.ok(life.x < pending.x && pending.x < lifeEnd && lifeEnd < pending.x + pending.width);
      assert.match(await page.locator("text.fault").first().textContent(), /^call 28/);
    });
    await t.step("needs nothing from outside", () => assert.deepEqual([errors, requests.length], [[], 1]));
  } finally {
    await browser.close();
  }
});
