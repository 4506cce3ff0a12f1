// Tabs, long lists and printing. Without scripts, the page shows everything in a row.

const tabs = [...document.querySelectorAll('[data-action="tab"]')];
const plans = [...document.querySelectorAll(".plan")];

/** @param {number} shown */
function showPlan(shown) {
  tabs.forEach((tab, i) => {
    tab.setAttribute("aria-current", String(i === shown));
    plans[i]?.classList.toggle("behind", i !== shown);
  });
}

document.addEventListener("click", (event) => {
  const button = event.target instanceof Element ? event.target.closest("[data-action]") : null;
  switch (button?.getAttribute("data-action")) {
    case "tab":
      showPlan(tabs.findIndex((tab) => tab === button));
      break;
    case "more":
      button.closest(".list")?.classList.add("all");
      break;
    case "print-section":
      button.closest("section")?.classList.add("alone");
      window.print();
      break;
    case "print":
      window.print();
      break;
  }
});

window.addEventListener("afterprint", () => {
  document.querySelector(".alone")?.classList.remove("alone");
});

document.documentElement.classList.add("scripted");
showPlan(0);
