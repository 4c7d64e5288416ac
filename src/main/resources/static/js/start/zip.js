/** Packs files without compressing them, since the service takes a Shapefile's parts as one archive. */

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) {
    value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  }
  return value;
});

/**
 * @param {File[]} files
 * @param {string} name
 */
export async function zip(files, name) {
  /** @type {Blob[]} */
  const entries = [];
  /** @type {Blob[]} */
  const directory = [];
  let offset = 0;
  for (const file of files) {
    const content = new Uint8Array(await file.arrayBuffer());
    const path = new TextEncoder().encode(file.name);
    const crc = ~content.reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 255] ^ (sum >>> 8), -1);
    // Version 2.0, names in UTF-8, stored, at the start of 1980; then the sizes, and no extra field.
    const common = [
      shorts(20, 0x800, 0, 0, 0x21),
      longs(crc, content.length, content.length),
      shorts(path.length, 0),
    ];
    const entry = new Blob([longs(0x04034b50), ...common, path, content]);
    entries.push(entry);
    directory.push(
      new Blob([longs(0x02014b50), shorts(20), ...common, shorts(0, 0, 0), longs(0, offset), path]),
    );
    offset += entry.size;
  }
  const end = [
    longs(0x06054b50),
    shorts(0, 0, files.length, files.length),
    longs(new Blob(directory).size, offset),
    shorts(0),
  ];
  return new File([...entries, ...directory, ...end], name);
}

/** @param {number[]} values each in two bytes, the lower first */
function shorts(...values) {
  return Uint8Array.from(values.flatMap((value) => [value, value >>> 8]));
}

/** @param {number[]} values each in four bytes, the lowest first */
function longs(...values) {
  return shorts(...values.flatMap((value) => [value, value >>> 16]));
}
