// The own page works without this. But a body past the limit is refused unread, and the typed words would go with it.
document.getElementById("file").addEventListener("change", ({ target }) => {
  const sizes = [...target.files].map((file) => file.size);
  const tooLarge = Math.max(...sizes) > target.dataset.largest || sizes.reduce((a, b) => a + b, 0) > target.dataset.together;
  target.setCustomValidity(tooLarge ? "Ez a fájl túl nagy." : "");
  target.reportValidity();
});
