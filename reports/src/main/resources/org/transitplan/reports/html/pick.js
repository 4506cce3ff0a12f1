// Picks routes out. Whatever has data-routes follows: the map fades the others, and lists drop them.

/**
 * @param {Element} element
 * @returns {string[]}
 */
function routesOf(element) {
  return element.getAttribute("data-routes")?.split(" ") ?? [];
}

/** @param {Element} plan */
function enablePicking(plan) {
  /** @type {string[]} */
  let picked = [];

  /** @param {string[]} routes */
  function pick(routes) {
    picked = routes;
    plan.classList.toggle("picking", routes.length > 0);
    for (const element of plan.querySelectorAll("[data-routes]")) {
      const chosen = routesOf(element).some((route) => routes.includes(route));
      element.classList.toggle("unpicked", routes.length > 0 && !chosen);
      if (element.hasAttribute("aria-pressed")) {
        element.setAttribute("aria-pressed", String(chosen));
      }
    }
    const names = [...plan.querySelectorAll('[aria-pressed="true"] b')].map((name) => name.textContent);
    plan.querySelector(".picked span")?.replaceChildren(`Showing only ${names.join(" and ")}`);
    plan.querySelector(".map")?.dispatchEvent(new Event("picked"));
  }

  plan.addEventListener("click", (event) => {
    if (!(event instanceof MouseEvent && event.target instanceof Element)) {
      return;
    }
    const [route] = routesOf(event.target.closest(".pickable") ?? plan);
    if (event.target.closest('[data-action="unpick"]')) {
      pick([]);
    } else if (route !== undefined && (event.shiftKey || event.ctrlKey || event.metaKey)) {
      pick(picked.includes(route) ? picked.filter((other) => other !== route) : [...picked, route]);
    } else if (route !== undefined) {
      pick(picked.length === 1 && picked[0] === route ? [] : [route]);
    }
  });

  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && picked.length > 0) {
      pick([]);
    }
  });
}

document.querySelectorAll(".plan").forEach(enablePicking);
