import assert from "node:assert/strict";
import { deviceSetup, findingsOf } from "../testing/mod.ts";
import { rules } from "./plugin.ts";

/** The message of a rule of `owner` that fails at `path` in this call. */
function messageAt(call, owner, path, problem) {
  const always = (subject, c) => c.fail(path, typeof problem === "string" ? problem : problem(subject));
  const plugin = { name: "wording", parts: [rules(owner, { always })] };
  const begin = { vkBeginCommandBuffer: { pBeginInfo: {} } };
  return findingsOf([plugin], [deviceSetup({}), begin, call])[0].message;
}

Deno.test("a message does not name the same flags twice in a row", () => {
  const usage = (usage, problem) =>
    messageAt({ vkCreateBuffer: { pCreateInfo: { size: 4, usage } } }, "VkBufferCreateInfo", "usage", problem);
  const [SOURCE, TARGET] = ["VK_BUFFER_USAGE_TRANSFER_SRC_BIT", "VK_BUFFER_USAGE_TRANSFER_DST_BIT"];
  const widened = SOURCE.replace("USAGE", "USAGE_2");
  for (const problem of [`has ${SOURCE}, which is bad`, `must not have ${SOURCE}`, `includes ${widened}`]) {
    assert.equal(usage(1, problem), `pCreateInfo->usage ${problem}`);
    assert.equal(usage(3, problem), `pCreateInfo->usage (${SOURCE}|${TARGET}) ${problem}`);
  }
});

Deno.test("a message calls the object at its path it, and names any other", () => {
  const status = (problem) => messageAt({ vkGetFenceStatus: { fence: "fence" } }, "vkGetFenceStatus", "fence", problem);
  assert.match(status(({ fence }) => `is awaited, but ${fence} is idle`), /^fence \(VkFence .*, but it is idle$/);
  assert.match(status(({ device }) => `is awaited, but ${device} is idle`), /, but VkDevice .* is idle$/);
});

Deno.test("special values go by their names, in the members that have them", () => {
  const dependency = { srcSubpass: "VK_SUBPASS_EXTERNAL", viewOffset: 0 };
  const pass = { vkCreateRenderPass2: { pCreateInfo: { pSubpasses: [{}], pDependencies: [dependency] } } };
  assert.match(messageAt(pass, "VkSubpassDependency2", "srcSubpass", "is bad"), /\(VK_SUBPASS_EXTERNAL\) is bad$/);
  const dispatch = { vkCmdDispatch: { groupCountX: 0xffff_ffff } };
  assert.equal(messageAt(dispatch, "vkCmdDispatch", "groupCountX", "is bad"), "groupCountX (4294967295) is bad");
  const [{ message }] = findingsOf([], [deviceSetup({}), { vkResetFences: { pFences: [null] } }]);
  assert.match(message, /^pFences\[0\] \(VK_NULL_HANDLE\)/);
});
