import { replace, without } from "@vklint/core/testing";
import { argumentsOf, drawSuite, plus, SHADER_OBJECTS, shadersWith } from "../vulkan/drawing/_fixtures.ts";
import { extAttachmentFeedbackLoopDynamicState } from "./mod.ts";

const SET = "vkCmdSetAttachmentFeedbackLoopEnableEXT";
const enable = argumentsOf(SET);

drawSuite("feedback loops are set, for aspects of attachments", {
  plugin: extAttachmentFeedbackLoopDynamicState,
  device: plus(SHADER_OBJECTS, {
    extensions: ["VK_EXT_attachment_feedback_loop_layout", "VK_EXT_attachment_feedback_loop_dynamic_state"],
    features: ["attachmentFeedbackLoopLayout", "attachmentFeedbackLoopDynamicState"],
  }),
  valid: shadersWith({ [SET]: { aspectMask: 7 } }),
}, [
  enable("attachmentFeedbackLoopDynamicState-08862", "", {}, without("attachmentFeedbackLoopDynamicState")),
  enable("aspectMask-08863", "aspectMask", { aspectMask: 8 }),
  enable("attachmentFeedbackLoopLayout-08864", "aspectMask", {}, without("attachmentFeedbackLoopLayout")),
  ["None-08877", replace(SET)],
  [[], replace(SET), without("attachmentFeedbackLoopDynamicState")],
]);
