import { library } from '../../tsdown.base.js';

export default { ...library('pg', 'mysql', 'sqlite', 'kit'), platform: 'node' };
