// The bundler hands loaders to Node as they are, so this one file is JavaScript.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const { load } = require("tsx/cjs/api").require("./load.ts", __filename);

module.exports = function listingsLoader() {
  return load(this);
};
