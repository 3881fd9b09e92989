// Says why a page could not start. It is a classic script in old syntax, so that it runs where the page's modules cannot.
(function () {
  function findTrouble() {
    if (!window.customElements || !window.AbortSignal || !AbortSignal.prototype.throwIfAborted) {
      return "This browser is too old for Woodgrain. Use Safari or iOS 15.4, Chrome 109, Firefox 121, or a later one.";
    }
    if (!window.WebAssembly) {
      return "Woodgrain needs WebAssembly, which this browser has turned off. Lockdown Mode is one setting that does so.";
    }
    if (customElements.get("woodgrain-player")) return "";
    if (location.protocol === "file:") {
      return (
        "A browser does not let a page that is opened from a file (file://) load its other parts. Put this folder on a " +
        "web server, or run “node cli.js play” in Woodgrain's dist folder and open the address that it prints."
      );
    }
    return "Woodgrain's scripts could not be loaded. Check the connection and reload the page, or try a newer browser.";
  }

  /** @param {string} sentence */
  function show(sentence) {
    const message = document.createElement("p");
    message.setAttribute("role", "alert");
    message.textContent = sentence;
    message.style.cssText = "display:block;max-width:32em;margin:15vh auto;padding:0 1em;font:18px/1.5 sans-serif";
    const parts = document.body.children;
    for (let index = 0; index < parts.length; index++) /** @type {HTMLElement} */ (parts[index]).style.display = "none";
    document.body.appendChild(message);
  }

  addEventListener("load", function () {
    const trouble = findTrouble();
    if (trouble) show(trouble);
  });
})();
