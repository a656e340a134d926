import core from './core.cjs';

export default core.plopfile().default;
