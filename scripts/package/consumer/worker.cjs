const { Worker } = require('node:worker_threads');

// An error in the worker ends this process too.
new Worker('./round-trip.cjs');
