// Deals the bytes of a wasm module into streams of their own kind, and gathers them again. Opcodes, locals and offsets
// each repeat far more among themselves than mixed, so the streams pack better than the module.
// The build runs this file too, so it must import nothing.

enum Stream {
  Sizes,
  Declarations,
  Opcodes,
  Reads,
  Writes,
  Loads,
  Stores,
  Constants,
  LongConstants,
  Branches,
  Rest,
  Count,
}

const codeSection = 10;

/**
 * Names the stream of each byte in turn to `move`, which returns that byte. Splitting and joining share this walk, and
 * it decides only by bytes already moved. So an instruction that it misreads packs worse, but still comes back intact.
 */
function walk(length: number, move: (stream: Stream, position: number) => number): void {
  let position = 0;
  let end = length;
  const byte = (stream: Stream) => (position < end ? move(stream, position++) : 0);
  const bytes = (stream: Stream, count: number) => {
    for (let left = count; left > 0; left--) byte(stream);
  };
  /** An integer in LEB128. */
  const integer = (stream: Stream) => {
    for (let value = 0, shift = 0; ; shift += 7) {
      const next = byte(stream);
      value |= (next & 127) << shift;
      if (next < 128) return value;
    }
  };

  function instruction(): void {
    const opcode = byte(Stream.Opcodes);
    if (opcode === 0x20)
      integer(Stream.Reads); // local.get
    else if (opcode === 0x21 || opcode === 0x22)
      integer(Stream.Writes); // local.set, local.tee
    else if (opcode === 0x41)
      integer(Stream.Constants); // i32.const
    else if (opcode === 0x42)
      integer(Stream.LongConstants); // i64.const
    else if (opcode === 0x43)
      bytes(Stream.LongConstants, 4); // f32.const
    else if (opcode === 0x44)
      bytes(Stream.LongConstants, 8); // f64.const
    else if (opcode === 0x0c || opcode === 0x0d)
      integer(Stream.Branches); // br, br_if
    else if (opcode === 0x0e) {
      // br_table: its targets, and a default one.
      for (let left = integer(Stream.Branches); left >= 0 && position < end; left--) integer(Stream.Branches);
    } else if (opcode >= 0x28 && opcode <= 0x3e) {
      // A load or a store. Its alignment follows from the opcode, and its offset does not.
      byte(Stream.Opcodes);
      integer(opcode < 0x36 ? Stream.Loads : Stream.Stores);
    } else if (opcode === 0xfd) {
      // SIMD, whose first instructions are its loads and its store.
      const operation = integer(Stream.Opcodes);
      if (operation < 12) {
        byte(Stream.Opcodes);
        integer(operation < 11 ? Stream.Loads : Stream.Stores);
      }
    } else if (opcode < 0x25 && withOperand.has(opcode)) integer(Stream.Opcodes);
  }

  bytes(Stream.Rest, 8);
  while (position < length) {
    const section = byte(Stream.Rest);
    const size = integer(Stream.Rest);
    if (section !== codeSection) {
      bytes(Stream.Rest, size);
      continue;
    }
    for (let functions = integer(Stream.Rest); functions > 0; functions--) {
      end = Math.min(integer(Stream.Sizes) + position, length);
      for (let left = 2 * integer(Stream.Declarations); left > 0; left--) integer(Stream.Declarations);
      while (position < end) instruction();
      end = length;
    }
  }
}

/** block, loop, if, call, global.get and global.set. */
const withOperand = new Set([0x02, 0x03, 0x04, 0x10, 0x23, 0x24]);

/** A header of 32-bit words says where each stream starts. */
const headerSize = 4 * Stream.Count;

export function split(wasm: Uint8Array): Uint8Array {
  const streams = Array.from({ length: Stream.Count }, (): number[] => []);
  walk(wasm.length, (stream, position) => {
    const byte = wasm[position] as number;
    streams[stream]?.push(byte);
    return byte;
  });
  const result = new Uint8Array(headerSize + wasm.length);
  let start = headerSize;
  for (const [index, stream] of streams.entries()) {
    new DataView(result.buffer).setUint32(4 * index, start);
    result.set(stream, start);
    start += stream.length;
  }
  return result;
}

export function join(streams: Uint8Array): Uint8Array<ArrayBuffer> {
  const header = new DataView(streams.buffer, streams.byteOffset);
  const cursors = Int32Array.from({ length: Stream.Count }, (_, index) => header.getUint32(4 * index));
  const wasm = new Uint8Array(streams.length - headerSize);
  walk(wasm.length, (stream, position) => {
    const byte = streams[(cursors[stream] as number)++] as number;
    wasm[position] = byte;
    return byte;
  });
  return wasm;
}
