// The one place that turns a saved file into clean text: no BOM, LF line ends, Unicode.
import { fromBytes, hasStrayBytes, toBytes } from "./bytes.js";

const WINDOWS_1252_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function utf16Encoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a && b === 0 && c && d === 0) return "utf-16le";
  if (a === 0 && b && c === 0 && d) return "utf-16be";
  return undefined;
}

function fromWindows1252(line: string): string {
  const characters: string[] = [];
  for (const byte of toBytes(line)) characters.push(WINDOWS_1252_HIGH[byte - 0x80] ?? String.fromCharCode(byte));
  return characters.join("");
}

/** The text with every byte of a line kept. Only UTF-16 and a BOM, which bash cannot read, are converted. */
export function decodeVerbatim(bytes: Uint8Array): string {
  const encoding = utf16Encoding(bytes);
  return (encoding ? new TextDecoder(encoding).decode(bytes) : fromBytes(bytes)).replace(/^\ufeff/, "");
}

/** Whether the first line shows a BOM, UTF-16 or CRLF. */
export function needsConverting(bytes: Uint8Array): boolean {
  const lineEnd = bytes.subarray(0, 4096).indexOf(0x0a);
  const opening = String.fromCharCode(...bytes.subarray(0, lineEnd < 0 ? 4096 : lineEnd));
  return /^\xef\xbb\xbf|^\xff\xfe|^\xfe\xff|[\r\0]/.test(opening);
}

export function normalizeLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  return text.includes("\n") ? text.replace(/\r(?=\n|$)/g, "") : text.replaceAll("\r", "\n");
}

/** Latin-1 is judged line by line, so that one stray byte cannot garble the UTF-8 on other lines. */
export function cleanText(verbatim: string): string {
  const text = normalizeLineEnds(verbatim.replace(/^\ufeff/, "")).replaceAll("\0", "");
  if (!hasStrayBytes(text)) return text;
  return text
    .split("\n")
    .map((line) => (hasStrayBytes(line) ? fromWindows1252(line) : line))
    .join("\n");
}

/** A script may carry a binary payload below its code, so under a shebang only the first line is judged. */
export function looksBinary(verbatim: string): boolean {
  const head = verbatim.slice(0, 8192);
  return (head.startsWith("#!") ? (head.split("\n", 1)[0] ?? "") : head).includes("\0");
}
