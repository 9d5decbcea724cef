// A worker's timer, because a hidden tab's own may run only once a minute.
setInterval(() => postMessage(null), 1000);
