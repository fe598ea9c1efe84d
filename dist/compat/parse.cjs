module.exports = require('./code.cjs').parse;
