// Runs the CLI as a user does, and gives tests scratch folders and outside programs.
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../", import.meta.url));
export const UPLOAD = `${ROOT}tests/fixtures/upload.gfxr`;

export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd?: string;
  readonly env?: Record<string, string>;
  readonly permissions?: readonly string[];
}

export function vklintCommand(args: readonly string[], permissions: readonly string[] = ["--allow-all"]): string[] {
  return [Deno.execPath(), "run", "--quiet", "--no-prompt", ...permissions, `${ROOT}cli/main.ts`, ...args];
}

export async function run(
  [program, ...args]: readonly string[],
  { cwd = ROOT, env = {} }: RunOptions = {},
): Promise<Outcome> {
  const { code, stdout, stderr } = await new Deno.Command(program!, { args, cwd, env }).output();
  return { code, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}

export function vklint(args: readonly string[], options: RunOptions = {}): Promise<Outcome> {
  return run(vklintCommand(args, options.permissions), options);
}

/** A folder with these files in it, removed by `using`. A list of calls is written as a call script. */
export function scratch(files: Record<string, string | readonly object[]> = {}): { path: string } & Disposable {
  const path = Deno.makeTempDirSync();
  for (const [name, content] of Object.entries(files)) {
    const text = typeof content === "string" ? content : content.map((call) => `${JSON.stringify(call)}\n`).join("");
    Deno.writeTextFileSync(`${path}/${name}`, text);
  }
  return { path, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}

function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}

export function findProgram(name: string): string | undefined {
  return Deno.env.get("PATH")?.split(":").map((folder) => `${folder}/${name}`).find(isFile);
}

/** The environment that selects Mesa's software driver, if it is installed. */
export function lavapipe(): Record<string, string> | undefined {
  const manifest = `/usr/share/vulkan/icd.d/lvp_icd.${Deno.build.arch}.json`;
  return isFile(manifest) ? { VK_ICD_FILENAMES: manifest, DENO_WEBGPU_BACKEND: "vulkan" } : undefined;
}

/** For a test's `ignore`: it is skipped where something that it needs is missing, except in CI, which installs it all. */
export function lacks(...needs: unknown[]): boolean {
  return !Deno.env.get("VKLINT_REQUIRE_TOOLS") && !needs.every(Boolean);
}
