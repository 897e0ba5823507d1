/* Messages as JSON, in which typed arrays and infinities are spelt out. Nothing else is ever made from the text. */

const ARRAYS = { Float64Array, Int32Array, Uint8Array };

export function encode(message: unknown): string {
  return JSON.stringify(message, (_, part) => {
    if (typeof part === "number" && !Number.isFinite(part)) return { $: String(part) };
    if (!ArrayBuffer.isView(part)) return part;
    return {
      $: part.constructor.name,
      bytes: Buffer.from(part.buffer, part.byteOffset, part.byteLength).toString("base64"),
    };
  });
}

/** Damaged text gives null, which whoever checks the message will refuse. */
export function decode(text: unknown): unknown {
  try {
    return JSON.parse(text as string, (_, part) => {
      if (typeof part?.$ !== "string") return part;
      if (!Object.hasOwn(ARRAYS, part.$)) return Number(part.$);
      const { buffer } = new Uint8Array(Buffer.from(String(part.bytes), "base64"));
      return new ARRAYS[part.$ as keyof typeof ARRAYS](buffer);
    });
  } catch {
    return null;
  }
}
