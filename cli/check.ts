import { allPlugins } from "@vklint/extensions";
import { type CheckOptions, type FileReport, ReportBuilder } from "./file_report.ts";
import { chunksOf, siblingsOf } from "./input.ts";
import { readerFor } from "./readers/detect.ts";
import { isGfxr } from "./readers/gfxr/mod.ts";
import type { Reader } from "./readers/reader.ts";

/** Checks one recording, with all plugins by default. A file that cannot be read gives a report that says why. */
export async function check(path: string, options: CheckOptions = {}): Promise<FileReport> {
  const builder = new ReportBuilder(path, { plugins: allPlugins, ...options });
  const open = async (head: Uint8Array): Promise<Reader> => {
    if (head.length > 0 && !isGfxr(head)) {
      const { TextReader } = await import("./readers/text/mod.ts");
      return new TextReader(builder, (format) => builder.report.format = format);
    }
    const { format, reader } = readerFor(head, builder, siblingsOf(path));
    builder.report.format = format;
    return reader;
  };
  try {
    let reader: Reader | undefined;
    for await (const chunk of chunksOf(path)) (reader ??= await open(chunk)).push(chunk);
    return builder.finish((reader ?? await open(new Uint8Array())).end());
  } catch (error) {
    return builder.finish("unreadable", (error as Error).message);
  }
}
