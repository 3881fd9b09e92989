// Supercharger loads, and recordings of them, made from the description of the format.
import { noise } from "./noise.js";

const checksum = (bytes) => (0x55 - bytes.reduce((sum, byte) => sum + byte, 0)) & 255;

/** 8,448 bytes, whose first page goes to $F000. It is filled with noise, after any `code`. */
export function makeLoad({ number = 0, pages = 2, seed = number, code = [], speed = 0x24 } = {}) {
  const load = new Uint8Array(8448);
  load.set(noise(256 * pages, seed));
  load.set(code);
  const header = [0x00, 0xf0, 0x04, pages, 0, number, speed, 2];
  header[4] = checksum(header);
  load.set(header, 0x2000);
  for (let page = 0; page < pages; page++) {
    load[0x2010 + page] = 4 * (page % 8) + (page >> 3);
    load[0x2040 + page] = checksum([load[0x2010 + page], ...load.subarray(256 * page, 256 * page + 256)]);
  }
  return load;
}

export const joined = (...loads) => new Uint8Array(Buffer.concat(loads));

function bitsOf(load, trailer) {
  const bytes = [...Array(40).fill(0x55), 0x54, ...load.subarray(0x2000, 0x2008)];
  for (let page = 0; page < load[0x2003]; page++) {
    bytes.push(load[0x2010 + page], load[0x2040 + page], ...load.subarray(256 * page, 256 * page + 256));
  }
  return [...bytes, ...Array(trailer).fill(0x55)].flatMap((byte) =>
    [7, 6, 5, 4, 3, 2, 1, 0].map((i) => (byte >> i) & 1),
  );
}

/** A load as samples from -1 to 1. `widths` are in microseconds, `wow` is how far the speed wanders, and `gap` is silence. */
export function record(load, { rate = 44100, widths = [227, 340], wow = 0, square, trailer = 4, gap = 0.02 } = {}) {
  const samples = [];
  let phase = 0;
  for (const bit of bitsOf(load, trailer)) {
    const speed = 1 + wow * Math.sin((2 * Math.PI * 2 * samples.length) / rate);
    const step = (speed * 1e6) / widths[bit] / rate;
    for (phase *= step; phase < 1; phase += step) {
      const level = Math.sin(2 * Math.PI * phase);
      samples.push(square ? Math.sign(level + 1e-9) : level);
    }
    phase = (phase - 1) / step;
  }
  return samples.concat(Array(Math.round(gap * rate)).fill(0));
}

/** As a poor deck plays it. `hiss` is the peak of white noise, and `hum` of 50 Hz at 44.1 kHz. */
export function worn(samples, { gain = 0.5, offset = 0, hiss = 0, hum = 0 }) {
  const random = noise(samples.length);
  return samples.map((level, i) => gain * level + offset + hiss * (random[i] / 128 - 1) + hum * Math.sin(i / 140));
}

function chunk(name, contents, size = contents.length) {
  const header = Buffer.from(`${name}    `);
  header.writeUInt32LE(size, 4);
  return Buffer.concat([header, contents, Buffer.alloc(contents.length % 2)]);
}

function writeSample(data, at, level, bits, float) {
  const whole = Math.round(Math.max(-1, Math.min(1, level)) * (2 ** (bits - 1) - 1));
  if (float) data[bits === 32 ? "writeFloatLE" : "writeDoubleLE"](level, at);
  else if (bits === 8) data[at] = whole + 128;
  else data.writeIntLE(whole, at, bits / 8);
}

/** A WAV of one array of samples for each channel. The size of a frame is left 0, and `dataSize` may be set to lie. */
export function makeWav(channels, { rate = 44100, bits = 16, float, extensible, dataSize } = {}) {
  const data = Buffer.alloc((channels[0].length * channels.length * bits) / 8);
  channels.forEach((samples, channel) =>
    samples.forEach((level, i) => writeSample(data, ((i * channels.length + channel) * bits) / 8, level, bits, float)),
  );
  const format = Buffer.alloc(extensible ? 40 : 16);
  format.writeUInt16LE(0xfffe, 0);
  format.writeUInt16LE(float ? 3 : 1, extensible ? 24 : 0);
  format.writeUInt16LE(channels.length, 2);
  format.writeUInt32LE(rate, 4);
  format.writeUInt16LE(bits, 14);
  const chunks = [chunk("fmt ", format), chunk("JUNK", Buffer.from("odd")), chunk("data", data, dataSize)];
  return chunk("RIFF", Buffer.concat([Buffer.from("WAVE"), ...chunks]));
}

/** A clean recording of some loads. */
export const tapeOf = (...loads) => makeWav([loads.flatMap((load) => record(load))]);
