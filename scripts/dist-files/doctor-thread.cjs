'use strict';

void require('./core.cjs').doctorThread();
