// Bytes to strings and back, without loss: a byte that is not UTF-8 becomes the lone surrogate U+DC00 + byte.

const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const STRAY_BYTES = /([\udc80-\udcff]+)/u;

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The length of the well-formed UTF-8 sequence at `at`, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const second = bytes[at + 1] ?? 0;
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0;
  for (let offset = 2; offset < length; offset++) if (((bytes[at + offset] ?? 0) & 0xc0) !== 0x80) return 0;
  return length;
}

export function fromBytes(bytes: Uint8Array): string {
  const whole = decodeUtf8(bytes);
  if (whole !== undefined) return whole;
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at);
    if (length === 0) {
      if (at > start) parts.push(strictDecoder.decode(bytes.subarray(start, at)));
      parts.push(String.fromCharCode(0xdc00 + (bytes[at] ?? 0)));
      start = at + 1;
    }
    at += length || 1;
  }
  return parts.join("") + strictDecoder.decode(bytes.subarray(start));
}

export function hasStrayBytes(text: string): boolean {
  return STRAY_BYTES.test(text);
}

export function toBytes(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (!hasStrayBytes(text)) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  text.split(STRAY_BYTES).forEach((part, index) => {
    if (index % 2 === 0) length += encoder.encodeInto(part, bytes.subarray(length)).written;
    else for (let at = 0; at < part.length; at++) bytes[length++] = part.charCodeAt(at) - 0xdc00;
  });
  return bytes.subarray(0, length);
}
