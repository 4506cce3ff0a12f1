// Zooms and pans maps. The ground spreads out, while names keep their size and lanes stay together.

const DEEPEST_ZOOM = 64;
const DRAG_PIXELS = 4;
const NUMBER = /-?[\d.]+(?:E\d+)?/g;

/** @typedef {(zoom: number, growth: number) => void} Redraw */

/**
 * Each coordinate in the attribute is a point on the ground plus its entry in data-shifts.
 * @param {Element} element
 * @param {"d" | "transform"} attribute
 * @returns {Redraw}
 */
function movable(element, attribute) {
  const original = element.getAttribute(attribute) ?? "";
  const shifts = element.getAttribute("data-shifts")?.split(" ").map(Number) ?? [];
  const leastZoom = Number(element.getAttribute("data-zoom"));
  const grows = element.classList.contains("grows");
  return (zoom, growth) => {
    let i = 0;
    const moved = original.replace(NUMBER, (coordinate) => {
      const shift = shifts[i++] ?? 0;
      return ((Number(coordinate) - shift) * zoom + shift * growth).toFixed(2);
    });
    element.setAttribute(attribute, grows ? `${moved} scale(${growth.toFixed(2)})` : moved);
    element.classList.toggle("far", zoom < leastZoom);
  };
}

/**
 * @param {Element} text
 * @returns {Redraw}
 */
function scaleBar(text) {
  return (zoom) => {
    const km = Number(text.getAttribute("data-km")) / zoom;
    const figure = (km < 1 ? 1000 * km : km).toLocaleString("en", { maximumSignificantDigits: 3 });
    text.textContent = `${figure} ${km < 1 ? "m" : "km"}`;
  };
}

/**
 * With the other routes' names out of the way, those of a picked route need not wait for a zoom.
 * @param {Element} map
 */
function namePicked(map) {
  const names = [...map.querySelectorAll(".picking .large .pin:is(.name, .tag):not(.unpicked)")];
  const waiting = new Set(names.filter((name) => name.classList.contains("far")));
  for (const name of waiting) {
    name.classList.remove("far");
  }
  /** @type {DOMRect[]} */
  const taken = [];
  for (const { name, box } of names.map((name) => ({ name, box: name.getBoundingClientRect() }))) {
    const clashes = taken.some(
      (other) =>
        box.left < other.right && other.left < box.right && box.top < other.bottom && other.top < box.bottom,
    );
    if (clashes && waiting.has(name)) {
      name.classList.add("far");
    } else {
      taken.push(box);
    }
  }
}

class Viewport {
  zoom = 1;
  x = 0;
  y = 0;

  /** @param {SVGSVGElement} map */
  constructor(map) {
    this.map = map;
    this.width = map.viewBox.baseVal.width;
    this.height = map.viewBox.baseVal.height;
    this.parts = [
      ...[...map.querySelectorAll(".ground")].map((path) => movable(path, "d")),
      ...[...map.querySelectorAll(".pin")].map((pin) => movable(pin, "transform")),
      ...[...map.querySelectorAll("[data-km]")].map(scaleBar),
    ];
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    // Half of the view always stays on the map, so that it cannot be lost.
    this.x = Math.min(this.width / 2, Math.max(this.width * (0.5 - this.zoom), this.x + dx));
    this.y = Math.min(this.height / 2, Math.max(this.height * (0.5 - this.zoom), this.y + dy));
    this.map
      .querySelector(".world")
      ?.setAttribute("transform", `translate(${this.x.toFixed(2)} ${this.y.toFixed(2)})`);
  }

  /**
   * @param {number} factor
   * @param {{x: number, y: number}} fixed the point of the view that stays where it is
   */
  zoomBy(factor, fixed = { x: this.width / 2, y: this.height / 2 }) {
    const zoom = Math.min(DEEPEST_ZOOM, Math.max(1, this.zoom * factor));
    const growth = Math.min(Math.sqrt(zoom), Number(this.map.getAttribute("data-most-growth")));
    const spread = zoom / this.zoom - 1;
    this.zoom = zoom;
    this.map.classList.toggle("zoomed", zoom > 1);
    this.map.style.setProperty("--growth", growth.toFixed(2));
    for (const redraw of this.parts) {
      redraw(zoom, growth);
    }
    if (zoom === 1) {
      this.pan(-this.x, -this.y);
    } else {
      this.pan((this.x - fixed.x) * spread, (this.y - fixed.y) * spread);
    }
    namePicked(this.map);
  }

  /** Fills the view with the picked routes, or shows the whole map if there are none. */
  fitPicked() {
    const lines = this.map.querySelectorAll(".picking .pickable:not(.unpicked) .route:not(.empty)");
    const boxes = [...lines]
      .filter((line) => line instanceof SVGGraphicsElement)
      .map((line) => line.getBBox());
    if (boxes.length === 0) {
      this.zoomBy(0);
      return;
    }
    const left = Math.min(...boxes.map((box) => box.x));
    const top = Math.min(...boxes.map((box) => box.y));
    const width = Math.max(...boxes.map((box) => box.x + box.width)) - left;
    const height = Math.max(...boxes.map((box) => box.y + box.height)) - top;
    this.pan(this.width / 2 - left - width / 2 - this.x, this.height / 2 - top - height / 2 - this.y);
    this.zoomBy(0.8 * Math.min(this.width / width, this.height / height));
  }

  /**
   * @param {MouseEvent} event
   * @returns {DOMPoint} the pointer, in the units of the view
   */
  pointer(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.map.getScreenCTM()?.inverse());
  }
}

/** @param {Viewport} view */
function enableDragging(view) {
  /** @type {DOMPoint | null} */
  let held = null;
  view.map.addEventListener("pointerdown", (event) => {
    held = view.pointer(event);
  });
  view.map.addEventListener("pointermove", (event) => {
    if (held === null || event.buttons !== 1) {
      held = null;
      return;
    }
    const now = view.pointer(event);
    // Capturing the pointer also keeps the end of a drag from counting as a click on a route.
    if (Math.hypot(now.x - held.x, now.y - held.y) > DRAG_PIXELS) {
      view.map.setPointerCapture(event.pointerId);
    }
    if (view.map.hasPointerCapture(event.pointerId)) {
      view.pan(now.x - held.x, now.y - held.y);
      held = now;
    }
  });
}

/** @param {SVGSVGElement} map */
function enableZooming(map) {
  const view = new Viewport(map);
  for (const [action, factor] of Object.entries({ "zoom-in": 2, "zoom-out": 0.5, "zoom-fit": 0 })) {
    map.parentElement?.querySelector(`[data-action="${action}"]`)?.addEventListener("click", () => {
      view.zoomBy(factor);
    });
  }
  map.addEventListener("dblclick", (event) => {
    view.zoomBy(2, view.pointer(event));
  });
  // The wheel alone scrolls the page. A pinch on a touchpad arrives as the wheel with Ctrl.
  map.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        view.zoomBy(2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / 100)), view.pointer(event));
      }
    },
    { passive: false },
  );
  map.addEventListener("picked", () => {
    if (map.classList.contains("large")) {
      view.fitPicked();
    }
  });
  enableDragging(view);
}

for (const map of document.querySelectorAll(".map")) {
  if (map instanceof SVGSVGElement) {
    enableZooming(map);
  }
}
