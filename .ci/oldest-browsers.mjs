// The oldest that we support. The README names them too.
export const OLDEST = { chrome: 120, firefox: 121, safari: 17 };

export const BROWSERS = Object.entries(OLDEST).map(([name, version]) => `${name} >= ${version}`);
