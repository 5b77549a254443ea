// The controls of the field's picture. FieldViewer.java writes the data.

const PLAY_MILLIS = 8000;
const FRAME_MILLIS = [50, 900];
const MOST_PIXEL_RATIO = 1.5;

const element = (id) => document.getElementById(id);
const field = JSON.parse(element("field").textContent);
const drawings = [...element("stage").querySelectorAll("svg")];
const normals = [...new Set(field.planes.map((plane) => plane.normal))];
const slices = field.planes.length / normals.length;

const chosen = { component: 0, normal: normals.length - 1 };
let shown = null;
let pointer = null;
let playing = null;
let requests = 0;

async function show() {
  const request = ++requests;
  const index = chosen.normal * slices + element("slice").valueAsNumber;
  const frame = element("frame").valueAsNumber;
  const plane = field.planes[index];
  const component = field.components[chosen.component];
  const scale = element("one-scale").checked ? component.scale : component.scales[frame];
  const tile = plane.tiles[chosen.component][frame];
  const values = tile && (await unpack(tile, plane.across.count));
  if (request !== requests) return;

  shown = { plane, component, tile, values, drawing: drawings[index] };
  drawings.forEach((drawing) => drawing.classList.toggle("shown", drawing === shown.drawing));
  const canvas = placeCanvas(plane.area, shown.drawing.viewBox.baseVal);
  if (values) paint(canvas, values, plane.across.count, scale, component.stops);
  showBar(component, scale);
  element("slice-label").value = plane.label;
  element("frame-label").value = field.frames[frame] + (values ? "" : ": no values");
  showReadout();
}

function placeCanvas([x, y, width, height], drawing) {
  const canvas = element("colours");
  const ratio = Math.min(MOST_PIXEL_RATIO, window.devicePixelRatio);
  canvas.width = Math.ceil(ratio * width);
  canvas.height = Math.ceil(ratio * height);
  Object.assign(canvas.style, {
    left: percent(x / drawing.width),
    top: percent(y / drawing.height),
    width: percent(width / drawing.width),
    height: percent(height / drawing.height),
  });
  return canvas;
}

function percent(share) {
  return `${100 * share}%`;
}

function showBar(component, scale) {
  const colours = component.stops.map((stop) => `#${stop.toString(16).padStart(6, "0")}`);
  const ticks = scale.ticks.map(([value, label]) => {
    const tick = document.createElement("span");
    tick.textContent = label;
    tick.style.left = percent((value - scale.low) / (scale.high - scale.low));
    return tick;
  });
  const frame = field.frames.length === 1 && field.frames[0];
  element("quantity").textContent = frame ? `${component.label}, ${frame}` : component.label;
  element("gradient").style.background = `linear-gradient(to right, ${colours})`;
  element("gradient").replaceChildren(...ticks);
}

/** A number, without the digits that are finer than `resolution`. */
function rounded(value, resolution) {
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.ceil(Math.log10(resolution)) + 1;
  if (!(digits >= 1)) return "0";
  return String(Number(value.toPrecision(Math.min(digits, 12)))).replaceAll("-", "−");
}

function showReadout() {
  const readout = element("readout");
  readout.hidden = true;
  if (!pointer || !shown?.values) return;
  const box = element("colours").getBoundingClientRect();
  const across = (pointer.clientX - box.left) / box.width;
  const up = (box.bottom - pointer.clientY) / box.height;
  const place = new DOMPoint(pointer.clientX, pointer.clientY).matrixTransform(shown.drawing.getScreenCTM().inverse());
  const cover = shown.drawing.querySelector("path");
  if (!(across >= 0 && across <= 1 && up >= 0 && up <= 1) || cover.isPointInFill(place)) return;

  const coordinate = ({ name, low, high }, share) =>
    `${name} = ${rounded(low + share * (high - low), (high - low) / 5000)}`;
  const value = valueAt(shown.values, shown.plane.across.count, across, up);
  readout.value =
    `${shown.component.label} ≈ ${rounded(value, Math.max(2 * shown.tile.step, field.noise / 10))}\n` +
    `${coordinate(shown.plane.across, across)}, ${coordinate(shown.plane.up, up)}`;
  const stage = element("stage").getBoundingClientRect();
  readout.style.left = `${pointer.clientX - stage.left}px`;
  readout.style.top = `${pointer.clientY - stage.top}px`;
  readout.style.transform = `translate(${across > 0.6 ? "calc(-100% - 12px)" : "12px"}, calc(-100% - 8px))`;
  readout.hidden = false;
}

function addChoice(group, labels, key) {
  const buttons = labels.map((label, index) => {
    const button = document.createElement("button");
    button.textContent = label;
    button.addEventListener("click", () => {
      chosen[key] = index;
      markChosen();
      show();
    });
    return button;
  });
  const markChosen = () => buttons.forEach((button, index) => button.setAttribute("aria-pressed", index === chosen[key]));
  markChosen();
  group.append(...buttons);
}

function addSlider(slider, count, start) {
  slider.max = count - 1;
  slider.value = start;
  slider.addEventListener("input", show);
}

async function togglePlay() {
  const run = playing ? null : {};
  playing = run;
  element("play").textContent = run ? "Pause" : "Play";
  const [shortest, longest] = FRAME_MILLIS;
  const millis = Math.max(shortest, Math.min(longest, PLAY_MILLIS / field.frames.length));
  while (run && playing === run) {
    element("frame").value = (element("frame").valueAsNumber + 1) % field.frames.length;
    await Promise.all([show(), new Promise((resume) => setTimeout(resume, millis))]);
  }
}

function track(event) {
  pointer = event.type === "pointerleave" ? null : event;
  showReadout();
}

addChoice(element("components"), field.components.map((component) => component.label), "component");
addChoice(element("normals"), normals, "normal");
addSlider(element("slice"), slices, Math.floor(slices / 2));
addSlider(element("frame"), field.frames.length, field.times ? Math.floor(field.frames.length / 2) : 0);
element("components").hidden = field.components.length === 1;
element("slices").hidden = field.planes.length === 1;
element("player").hidden = field.frames.length === 1;
element("one-scale").checked = field.oneScale;
element("one-scale").addEventListener("change", show);
element("play").addEventListener("click", togglePlay);
for (const type of ["pointermove", "pointerdown", "pointerleave"]) element("stage").addEventListener(type, track);
show();
