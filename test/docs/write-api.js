import { writeFileSync } from 'node:fs';
import { startBox } from '../support/box.js';
import { API_PAGE, apiReference, describeApi } from './api-reference.js';

const box = await startBox();
writeFileSync(API_PAGE, apiReference(await describeApi(box).finally(() => box.stop())));
