/**
 * Runs in the page, and resolves once the element has stood still for three frames. The axes and the table fit their
 * boxes after a frame's callbacks, and one fit can cause another, so no fixed number of frames is enough.
 */
export async function untilStill() {
  let quietFrames = 0;
  const observer = new MutationObserver(() => {
    quietFrames = 0;
  });
  const root = document.querySelector("raster-lab").shadowRoot;
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  while (quietFrames++ < 3) await new Promise(requestAnimationFrame);
  observer.disconnect();
}
