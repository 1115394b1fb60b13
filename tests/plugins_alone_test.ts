import assert from "node:assert/strict";
import { ruleCatalog } from "@vklint/core/catalog";
import { modelDevice } from "@vklint/core/device";
import { deviceSetup, findingsOf } from "@vklint/core/testing";
import { allPlugins } from "@vklint/extensions";
import { ROOT, run, scratch } from "./_cli.ts";

const NV = "VK_NV_device_generated_commands";
const NV_COMPUTE = "VK_NV_device_generated_commands_compute";
const token = { tokenType: "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_NVX", divisor: 3 };
const pipelineInfo = {
  stage: { stage: "VK_SHADER_STAGE_COMPUTE_BIT", module: "shader", pName: "main" },
  layout: "layout",
};

/** For each plugin, a rule of its own and a call that breaks it. */
const FAULTS = {
  VK_EXT_debug_utils: ["01911", { vkQueueEndDebugUtilsLabelEXT: {} }],
  VK_KHR_pipeline_binary: ["09619", {
    vkCreatePipelineBinariesKHR: { pCreateInfo: {}, pBinaries: { pPipelineBinaries: null } },
  }],
  [NV]: ["02941", { vkDestroyIndirectCommandsLayoutNV: {} }],
  [NV_COMPUTE]: ["09083", {
    vkGetPipelineIndirectMemoryRequirementsNV: { pCreateInfo: pipelineInfo, pMemoryRequirements: {} },
  }],
  VK_NVX_device_generated_commands: [
    "01344",
    {
      vkCreateIndirectCommandsLayoutNVX: {
        pCreateInfo: { flags: 1, pTokens: [token] },
        pIndirectCommandsLayout: "tokens",
      },
    },
  ],
};
const calls = [
  deviceSetup({ extensions: Object.keys(FAULTS), features: ["pipelineBinaries", "deviceGeneratedComputePipelines"] }),
  { vkCreateShaderModule: { pCreateInfo: { codeSize: 20, pCode: "[Binary data]" }, pShaderModule: "shader" } },
  { vkCreatePipelineLayout: { pCreateInfo: {}, pPipelineLayout: "layout" } },
  Object.values(FAULTS).map(([, call]) => call),
];

const commandOf = (name) => Object.keys(FAULTS[name][1])[0];
const loadedWith = (name) => name === NV_COMPUTE ? [NV, name] : [name];

for (const name of Object.keys(FAULTS)) {
  const plugin = allPlugins.find((each) => each.name === name);

  Deno.test(`${name} loaded alone brings only its own commands and rules, and those that it requires`, () => {
    const loaded = loadedWith(name);
    const gpu = modelDevice([plugin]);
    assert.deepEqual(Object.keys(FAULTS).filter((each) => commandOf(each) in gpu), loaded);
    assert.deepEqual(
      findingsOf([plugin], calls).map(({ vuid }) => vuid.slice(-5)),
      loaded.map((each) => FAULTS[each][0]),
    );
  });

  Deno.test(`${name} leaves none of its numbered rules open, and checks at least 80% of them`, () => {
    const catalog = ruleCatalog(allPlugins);
    const ofDraws = new Set(
      catalog.filter(({ vuid }) => vuid.startsWith("VUID-vkCmdDraw")).map(({ vuid }) => vuid.slice(-5)),
    );
    const own = catalog.filter(({ plugin, vuid }) =>
      plugin === name && /\d{5}$/.test(vuid) && !ofDraws.has(vuid.slice(-5))
    );
    assert.deepEqual(own.filter(({ status }) => status === "todo").map(({ vuid }) => vuid), []);
    assert.ok(own.filter(({ status }) => status === "checked").length >= Math.max(1, 0.8 * own.length));
  });
}

Deno.test("the type checker knows only the commands of the loaded plugin and its requirements", async () => {
  const uses = Object.keys(FAULTS).flatMap((name, i) => {
    const folder = name.slice("VK_".length).toLowerCase();
    const exported = folder.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    return [
      `import { ${exported} } from "@vklint/extensions/${folder}";`,
      `const gpu${i} = modelDevice([${exported}]);`,
      `gpu${i}.vkCreateBuffer;`,
      ...Object.keys(FAULTS).map((each) =>
        `${loadedWith(name).includes(each) ? "" : "// @ts-expect-error\n"}gpu${i}.${commandOf(each)};`
      ),
    ];
  });
  await typeCheck(uses.join("\n"));
});

Deno.test("callbacks have typed parameters, and an output can be given back as an input", () =>
  typeCheck(`
    import { allPlugins } from "@vklint/extensions";
    const gpu = modelDevice(allPlugins);
    gpu.vkCreateDebugUtilsMessengerEXT({
      pCreateInfo: { pfnUserCallback: (severity, _, data) => severity & 1 && data.pObjects[0]?.pObjectName?.length },
      pAllocator: { pfnAllocation: (sizes: number[], size) => sizes.push(size) },
    });
    const { pPipelineBinaryKey, pPipelineBinaryData: pData } = gpu.vkGetPipelineBinaryDataKHR({});
    const pKeysAndDataInfo = { pPipelineBinaryKeys: [pPipelineBinaryKey], pPipelineBinaryData: [{ pData }] };
    gpu.vkCreatePipelineBinariesKHR({ pCreateInfo: { pKeysAndDataInfo } });
    gpu.vkCreateDevice({ pCreateInfo: { pNext: gpu.vkGetPhysicalDeviceFeatures2({}).pFeatures } });
  `));

async function typeCheck(source) {
  using folder = scratch({ "alone.ts": `import { modelDevice } from "@vklint/core/device";\n${source}` });
  const { code, stderr } = await run([
    Deno.execPath(),
    "check",
    "--quiet",
    "--config",
    `${ROOT}deno.json`,
    `${folder.path}/alone.ts`,
  ]);
  assert.equal(code, 0, stderr);
}
