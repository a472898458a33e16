#!/usr/bin/env node
// CommonJS, because starting Node's loader of ES modules would add to the time of every run.
require("../dist/cli.cjs");
