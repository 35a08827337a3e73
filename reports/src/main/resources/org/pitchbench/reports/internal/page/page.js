// Brings the page to life.
const each = (selector, action) => document.querySelectorAll(selector).forEach(action);

each("table", makeTable);
each(".tabbed", makeTabs);
each("[data-plot]", (host) => (host.drawn = drawFigure(host, DATA.plots[host.dataset.plot])));
each("[data-recording]", (host) => {
  const packed = DATA.recordings[host.dataset.recording];
  drawWhenOpened(host, packed, [...new Set([...DATA.variants, ...packed.contours.map(({ variant }) => variant)])]);
});
each("[data-widget=losses]", drawLosses);
each("[data-widget=filter]", drawFilter);
