// Turns a packed tile into pixels. The interpolation and the contours match those of the PNG pictures.

const TILE_BIAS = 128;
const PALETTE_SIZE = 512;
const CONTOUR_INK = 0.2;
const STEEPEST = 0.16;
const FLATTEST = 0.002;

/** The values of a tile that Tile.java has packed, the lowest row first. */
async function unpack(tile, columns) {
  const packed = Uint8Array.from(atob(tile.data), (character) => character.charCodeAt(0));
  const inflated = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(inflated).arrayBuffer());
  const levels = new Uint16Array(bytes.length / 2);
  for (let i = 0; i < levels.length; i++) {
    const left = i % columns > 0 ? levels[i - 1] : 0;
    const below = i >= columns ? levels[i - columns] : 0;
    const corner = i % columns > 0 && i >= columns ? levels[i - columns - 1] : 0;
    levels[i] = bytes[i] + (bytes[levels.length + i] << 8) - TILE_BIAS + left + below - corner;
  }
  return Float64Array.from(levels, (level) => tile.low + level * tile.step);
}

/** The Catmull-Rom spline through `count` entries, a share of the way along; at a jump it does not ring. */
function cubic(entries, first, stride, count, share) {
  const place = share * (count - 1);
  const cell = Math.min(Math.floor(place), count - 2);
  const t = place - cell;
  const b = entries[first + cell * stride];
  const c = entries[first + (cell + 1) * stride];
  const a = cell > 0 ? entries[first + (cell - 1) * stride] : 2 * b - c;
  const d = cell < count - 2 ? entries[first + (cell + 2) * stride] : 2 * c - b;
  const value = b + (t / 2) * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  return (b - a) * (d - c) < 0 ? value : Math.max(Math.min(b, c), Math.min(Math.max(b, c), value));
}

/** The values at the centres of the pixels, the top row first. */
function resample(values, columns, width, height) {
  const rows = values.length / columns;
  const stretched = new Float64Array(rows * width);
  for (let row = 0; row < rows; row++) {
    for (let x = 0; x < width; x++) {
      stretched[row * width + x] = cubic(values, row * columns, 1, columns, (x + 0.5) / width);
    }
  }
  const pixels = new Float64Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      pixels[y * width + x] = cubic(stretched, x, width, rows, 1 - (y + 0.5) / height);
    }
  }
  return pixels;
}

/** The value at one place, given as shares of the width and the height from the bottom left. */
function valueAt(values, columns, across, up) {
  const line = Float64Array.from({ length: values.length / columns }, (_, row) =>
    cubic(values, row * columns, 1, columns, across),
  );
  return cubic(line, 0, 1, line.length, up);
}

/** Red, green and blue at even steps through a list of colours. */
function palette(stops) {
  return Array.from({ length: PALETTE_SIZE }, (_, index) => {
    const place = (index / (PALETTE_SIZE - 1)) * (stops.length - 1);
    const below = Math.min(Math.floor(place), stops.length - 2);
    const [from, to] = stops.slice(below).map((stop) => [stop >> 16, (stop >> 8) & 255, stop & 255]);
    return from.map((start, channel) => start + (place - below) * (to[channel] - start));
  });
}

/** How much a pixel is darkened: lines lie at the whole numbers of a level that changes by `slope` a pixel. */
function contourInk(level, slope) {
  if (!(slope > FLATTEST && slope < STEEPEST)) return 0;
  const pixelsAway = Math.abs(level - Math.round(level)) / slope;
  const fading = Math.min(1, slope / FLATTEST - 1, 2 * (1 - slope / STEEPEST));
  return CONTOUR_INK * Math.max(0, 1 - pixelsAway) * fading;
}

function paint(canvas, values, columns, scale, stops) {
  const { width, height } = canvas;
  const pixels = resample(values, columns, width, height);
  const colours = palette(stops);
  const image = new ImageData(width, height);
  for (let i = 0; i < pixels.length; i++) {
    const share = Math.max(0, Math.min(1, (pixels[i] - scale.low) / (scale.high - scale.low)));
    const across = (pixels[i % width === 0 ? i + 1 : i - 1] - pixels[i]) / scale.contour;
    const down = (pixels[i < width ? i + width : i - width] - pixels[i]) / scale.contour;
    const light = 1 - contourInk(pixels[i] / scale.contour, Math.sqrt(across * across + down * down));
    const colour = colours[Math.round(share * (PALETTE_SIZE - 1))];
    for (let channel = 0; channel < 3; channel++) image.data[4 * i + channel] = light * colour[channel];
    image.data[4 * i + 3] = 255;
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
}

