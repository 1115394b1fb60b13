/**
 * Checks recordings of Vulkan programs from a program of your own.
 *
 * @module
 */
export { check } from "./check.ts";
export type { CheckOptions, FileReport } from "./file_report.ts";
export type { Input } from "./input.ts";
export { read } from "./read.ts";
export { ReadError, type Sink } from "./readers/reader.ts";
