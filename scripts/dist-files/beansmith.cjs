#!/usr/bin/env node
'use strict';

require('./core.cjs').cli().main(process.argv.slice(2));
