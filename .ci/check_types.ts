// Type-checks the source. Tests are left out, as they carry no annotations.
import { sourceFiles } from "../tests/_files.ts";

const paths = sourceFiles().map(({ path }) => path).filter((path) =>
  !/_test\.ts$|\/_(?!tools|cli|files)|\/fixtures\//.test(path)
);
const { code } = await new Deno.Command(Deno.execPath(), { args: ["check", "--quiet", ...paths] }).spawn().status;
Deno.exitCode = code;
