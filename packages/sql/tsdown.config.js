import { library } from '../../tsdown.base.js';

export default { ...library('index', 'conformance'), platform: 'node' };
