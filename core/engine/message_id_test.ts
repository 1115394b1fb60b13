import assert from "node:assert/strict";
import { messageId } from "./message_id.ts";

Deno.test("message ids are those of the Khronos layer", () => {
  assert.equal(messageId("VUID-vkCmdSetScissor-x-00595"), 0xa54a6ff8);
  assert.equal(messageId("VUID-VkRenderPassCreateInfo-pNext-01963"), 0xa19880e3);
});
